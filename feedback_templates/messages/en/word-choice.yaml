# docs/explanations.md describes these entries.

usual-wording:
  message: 'People usually write "{{ right }}" here, not "{{ wrong }}": "{{ phrase }}".'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: We had strong rain today.
  right: We had heavy rain today.
