# docs/explanations.md describes these entries.

missing-word:
  message: 'People usually put "{{ right }}" here: "{{ phrase }}".'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: I like it much.
  right: I like it very much.
extra-word:
  message: 'People leave out "{{ wrong }}" here{% if phrase %}: "{{ phrase }}"{% endif %}.'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: We start at six time.
  right: We start at six.
