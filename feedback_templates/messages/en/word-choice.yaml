# docs/explanations.md describes these entries.

usual-wording:
  message: 'People usually write "{{ right }}" here, not "{{ wrong }}": "{{ phrase }}".'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: The tickets were very high.
  right: The tickets were very expensive.
word-partner:
  message: 'With "{{ noun }}", people say "{{ right }}" here, not "{{ wrong }}": "{{ phrase }}".'
  why: 'Some words just go together, and no rule says why: "take a photo", "catch a cold", "strong tea". Learn them as pairs.'
  wrong: We had strong rain today.
  right: We had heavy rain today.
age-with-be:
  message: 'English gives age with "be", not with "have". Use "{{ right }}".'
  why: 'Say "She is ten" or "She is ten years old", and ask "How old are you?"'
  wrong: I have twenty years old.
  right: I am twenty years old.
be-with-adjective:
  message: '"{{ adjective }}" is an adjective, so it goes with "be": "{{ right }}", not "{{ wrong }}".'
  why: 'Use "be" with adjectives, in questions and negatives too: "I am thirsty", "Are you sure?", "He isn''t late".'
  wrong: I have hungry.
  right: I am hungry.
any-in-negative:
  message: In a negative sentence, use "{{ right }}", not "{{ wrong }}".
  why: 'After "not", "some" becomes "any" and "too" becomes "either": "I don''t need any help", "I can''t swim either".'
  wrong: I don't have some money.
  right: I don't have any money.
than:
  message: After the comparative "{{ word }}", use "than", not "{{ wrong }}".
  why: '"Than" brings in the other side of a comparison: "older than me", "more useful than a map".'
  wrong: He is taller that me.
  right: He is taller than me.
as-as:
  message: 'To say that things are equal, use "as": "{{ phrase }}".'
  why: 'Say "as fast as" and "the same as". "Than" is for a difference: "faster than".'
  wrong: She is as tall than me.
  right: She is as tall as me.
once-twice:
  message: For "{{ wrong }}", people usually say "{{ right }}".
  why: 'Count like this: "once", "twice", "three times", "four times".'
  wrong: I went there two times.
  right: I went there twice.
must-not:
  message: '"Must not" forbids something. If it just isn''t necessary, use "{{ right }}".'
  why: 'Compare "You must not park here" (it is forbidden) and "You don''t have to pay" (it is free).'
  wrong: You must not come if you are tired.
  right: You don't have to come if you are tired.
yet:
  message: For something that hasn't happened so far, use "yet", not "already".
  why: 'Compare "I have already eaten" and "I haven''t eaten yet".'
  wrong: She hasn't called already.
  right: She hasn't called yet.
much-with-adjective:
  message: '"{{ word }}" goes straight before an adjective or an adverb, with no "much": "{{ phrase }}".'
  why: 'Use "much" with a noun or after a verb: "too much salt", "I like it so much". But say "too salty".'
  wrong: The soup is too much hot.
  right: The soup is too hot.
