# A verb or an adjective that doesn't go with its noun. The values are:
#   noun                        as the learner wrote it
#   wrong, right                the learner's word and the best one, in their dictionary forms
#   others                      up to two more words that go with the noun, or nothing
#   wrong_count, right_count    how often each was seen with the noun, in `million_words` million words
#   same_translation            not empty if one word of the learner's language translates both
verb:
  message: >-
    With "{{ noun }}", the usual verb here is "{{ right }}", not "{{ wrong }}".
    {%- if others %} If you mean something else, try: {{ others }}.{% endif %}
  why: >-
    Many English nouns have their own verbs. Another verb may mean almost the same and still sound wrong.
    {%- if same_translation %} One word in your language can mean both "{{ wrong }}" and "{{ right }}", so they are
    easy to mix up.{% endif %}
    {%- if right_count | int > 2 * (wrong_count | int) + 1 %} In {{ million_words }} million words of English,
    "{{ right }}" goes with this noun {{ right_count }} times, and "{{ wrong }}"
    {{ "never does" if wrong_count == "0" else "only once" if wrong_count == "1" else "only " ~ wrong_count ~ " times" }}.
    {%- else %} In this sentence, "{{ right }}" fits the other words better.
    {%- endif %} Learn the two words together: {{ right }} + {{ noun }}.
adjective:
  message: >-
    With "{{ noun }}", the usual adjective here is "{{ right }}", not "{{ wrong }}".
    {%- if others %} If you mean something else, try: {{ others }}.{% endif %}
  why: >-
    Many English nouns have their own adjectives. We say "heavy rain" but "strong wind".
    {%- if same_translation %} One word in your language can mean both "{{ wrong }}" and "{{ right }}", so they are
    easy to mix up.{% endif %}
    {%- if right_count | int > 2 * (wrong_count | int) + 1 %} In {{ million_words }} million words of English,
    "{{ right }}" goes with this noun {{ right_count }} times, and "{{ wrong }}"
    {{ "never does" if wrong_count == "0" else "only once" if wrong_count == "1" else "only " ~ wrong_count ~ " times" }}.
    {%- else %} In this sentence, "{{ right }}" fits the other words better.
    {%- endif %} Learn the two words together: {{ right }} {{ noun }}.
