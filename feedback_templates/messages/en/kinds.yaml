# Each kind of error: its name in a reply, and the tip that /stats gives when it is the learner's most frequent.

preposition:
  name: Preposition
  tip: Learn each word together with its preposition, like "listen to", "wait for" and "afraid of".
article:
  name: Article
  tip: Before a noun, ask "Does my reader know which one?" If so, use "the". If not, one countable thing needs "a" or "an".
collocation:
  name: Word partners
  tip: Learn words in pairs, like "make a mistake", "do homework" and "heavy rain".
confused-word:
  name: Confused word
  tip: When you mix up two words, write one example sentence for each and keep them side by side.
agreement:
  name: Agreement
  tip: Find the subject of each verb. In the present tense, "he", "she" and "it" need a verb with -s.
tense:
  name: Tense
  tip: Look for time words like "yesterday", "since" and "now". They help you to choose the tense.
verb-form:
  name: Verb form
  tip: The word before a verb often decides its form, as in "can go", "want to go", "enjoy going" and "have gone".
noun-number:
  name: Singular or plural
  tip: Ask whether you can count the noun. We say "two books", but "some advice" and "some information".
pronoun:
  name: Pronoun
  tip: Check which noun each pronoun stands for, and whether it is the subject ("she") or the object ("her").
word-form:
  name: Word form
  tip: Learn words in families, like "success", "succeed", "successful" and "successfully".
word-choice:
  name: Word choice
  tip: Before you use a new word, read its example sentences in a learner's dictionary.
word-order:
  name: Word order
  tip: The usual order is subject, verb, object, place, time, as in "I met her at school yesterday".
sentence-structure:
  name: Sentence structure
  tip: Check that each sentence has a subject and a verb. Two short sentences are often clearer than one long one.
spelling:
  name: Spelling
  tip: Keep a list of the words that you misspell. Look at one, cover it, write it, and check.
punctuation:
  name: Punctuation
  tip: Read your sentence aloud. A long pause often needs a full stop, and a short one may need a comma.
capitalisation:
  name: Capital letter
  tip: Use a capital for "I", and for names, countries, languages, days and months.
