# docs/explanations.md describes these entries.

irregular-plural:
  message: '"{{ noun }}" has an irregular plural: "{{ right }}", not "{{ wrong }}".'
  why: >-
    A few nouns have their own plural: "man, men", "foot, feet", "knife, knives", "sheep, sheep". Add nothing more to it.
  wrong: They have two childs.
  right: They have two children.
