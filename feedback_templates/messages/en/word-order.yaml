# docs/explanations.md describes these entries.

question:
  message: In a question, "{{ helper }}" comes before the subject.
  why: 'Swap the subject and the first helping verb: "She is late" becomes "Why is she late?"'
  wrong: Where I can buy tickets?
  right: Where can I buy tickets?
indirect-question:
  message: 'Inside a longer sentence, "{{ word }}" is followed by normal word order, with the subject first: "{{ phrase }}".'
  why: >-
    Only a direct question swaps the words or adds "do": "Where is the bank?", but "Do you know where the bank is?"
  wrong: Tell me where is the station.
  right: Tell me where the station is.
inversion:
  message: Here "{{ helper }}" comes before the subject, as in a question.
  why: 'This happens after openings like "never", "only then", "not only" and "so": "Never have I seen it", "So do I".'
  wrong: Never I have seen such a mess.
  right: Never have I seen such a mess.
adverb:
  message: '"{{ adverb }}" usually goes {{ place }} "{{ verb }}".'
  why: >-
    Words like "always", "often" and "also" go before the main verb, but after "be" and helping verbs: "I often cook",
    "She is often late", "We have never met".
  wrong: I drink always tea.
  right: I always drink tea.
adjective-before-noun:
  message: 'An adjective goes before its noun: "{{ adjective }} {{ noun }}".'
  why: 'Say "a cold day" and "an old friend". After "something" or "someone" it follows: "something new".'
  wrong: I have a car red.
  right: I have a red car.
verb-and-object:
  message: Keep the object, "{{ object }}", straight after the verb "{{ verb }}". Other words come after it.
  why: 'English doesn''t split a verb from its object: "She speaks French well", "I met him yesterday".'
  wrong: I like very much music.
  right: I like music very much.
subject-first:
  message: In a statement, the subject, "{{ subject }}", comes before the verb.
  why: 'Word order shows who does what, so English keeps it fixed: subject, verb, object. "Then the bus came".'
  wrong: Then came my friend.
  right: Then my friend came.
enough:
  message: '"Enough" goes after "{{ word }}".'
  why: '"Enough" follows an adjective or an adverb, but comes before a noun: "warm enough", "enough chairs".'
  wrong: He is not enough old.
  right: He is not old enough.
not-to:
  message: '"Not" usually goes before "to".'
  why: 'Say "Try not to laugh" and "We decided not to go", with no "do".'
  wrong: I decided to not go.
  right: I decided not to go.
and-i:
  message: 'Name other people first and yourself last: "{{ right }}".'
  why: 'It is a polite habit of English: "Ken and I", "my parents and I".'
  wrong: Today I and Mia went out.
  right: Today Mia and I went out.
pronoun-before-particle:
  message: A pronoun like "{{ pronoun }}" goes before "{{ particle }}", not after it.
  why: 'A noun can go in either place: "turn off the light" or "turn the light off". A pronoun can''t: "turn it off".'
  wrong: I will pick up you at six.
  right: I will pick you up at six.
usual:
  message: 'People put these words in this order: "{{ right }}".'
  why: 'The usual order is subject, verb, object, place, time: "I met her at school yesterday". I can''t give a surer rule here.'
  wrong: I went yesterday there.
  right: I went there yesterday.
