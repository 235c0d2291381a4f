# For frames with no message of their own. docs/frames.md lists the values that these may use.
missing:
  message: >-
    A small word is missing. Here "{{ (head ~ ' ' ~ particle) | trim }}" needs "{{ right }}" to join it to
    "{{ object }}".
  why: >-
    Some words can't take a noun straight after them. A preposition makes the link, even if your language needs none.
    Learn the words together: "{{ (head ~ ' ' ~ particle) | trim }} {{ right }}".
needless:
  message: >-
    You don't need "{{ wrong }}" here. "{{ (head ~ ' ' ~ particle) | trim | capitalize }}" can take "{{ object }}"
    with nothing in between.
  why: >-
    Many English verbs take a noun directly, even if your language puts a small word there.
    With this meaning, "{{ (head ~ ' ' ~ particle) | trim }}" is one of them.
wrong:
  message: >-
    {% if form == "infinitive" -%}
    After "{{ head }}", use "{{ right }}" and the -ing form, not "to" and a verb.
    {%- else -%}
    To join "{{ (head ~ ' ' ~ particle) | trim }}" and "{{ object }}", English uses "{{ right }}", not "{{ wrong }}".
    {%- endif %}
  why: >-
    One small word in your language can match several English prepositions, so translating it often gives the wrong one.
    The words around it decide. Learn them together, as one phrase.
# Follows each "why" above.
evidence: >-
  {% if native_pattern -%}
  In our collection of English writing, "{{ native_pattern }}" appears {{ native_right }} times.
  {{ 'With "' ~ wrong ~ '"' if wrong else 'Without "' ~ right ~ '"' }}, it
  {{ {"0": "never appears", "1": "appears once"}.get(native_wrong, "appears " ~ native_wrong ~ " times") }}.
  {%- endif %}
