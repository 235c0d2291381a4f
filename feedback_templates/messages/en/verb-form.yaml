# docs/explanations.md describes these entries.

irregular:
  message: >-
    "{{ verb }}" is an irregular verb, so it doesn't take -ed.
    Its {{ "past participle" if form == "participle" else "past form" }} is "{{ right }}".
  why: >-
    Many common verbs have their own past forms. Learn them in threes: "see, saw, seen", "take, took, taken",
    "put, put, put".
  wrong: We goed home.
  right: We went home.
