# A teacher's answer to "I was right". `before` is what the learner wrote and `after` is the correction, both in English.
upheld: Your teacher agrees with you. "{{ before }}" is fine, and it won't count as an error. Thank you for telling me!
overruled: Your teacher has looked at "{{ before }}" and says that "{{ after }}" is right. I'll point it out again next time.
