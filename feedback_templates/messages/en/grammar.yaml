# docs/explanations.md describes these entries, and docs/grammar.md the checker.
predicative-adjective:
  message: '"{{ wrong }}" can''t go before a noun. Use "{{ right }}" there.'
  why: >-
    A few adjectives, such as "alive", "asleep" and "afraid", only come after a verb like "be": "The fish is alive",
    but "a live fish". "The cat is asleep", but "a sleeping cat".
