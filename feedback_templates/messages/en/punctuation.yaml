# docs/explanations.md describes these entries.

final-stop:
  message: End a sentence with a full stop, or with a question mark if it asks something.
  why: The last mark shows that you have finished. Friends often drop it in chat, but school and work writing need it.
  wrong: My bus is late
  right: My bus is late.
question-mark:
  message: A question ends with a question mark.
  why: 'Use "?" when you ask directly: "Where is he?" A reported question has a full stop: "I asked where he was."'
  wrong: Where do you live.
  right: Where do you live?
contraction:
  message: >-
    "{{ right }}" is {% if full %}short for "{{ full }}"{% else %}two words made short{% endif %}.
    It needs an apostrophe (') where letters are left out.
  why: >-
    The apostrophe stands exactly where the missing letters were: "is not" becomes "isn't", and "we have" becomes "we've".
  wrong: I dont know.
  right: I don't know.
possessive-apostrophe:
  message: >-
    "{{ right }}" shows who or what something belongs to, so it needs an apostrophe
    {{ "after" if owners == "many" else "before" }} the -s.
  why: >-
    For one owner, add 's: "my sister's room". For a plural with -s, add only the apostrophe: "my parents' house".
    Other plurals take 's: "the children's toys".
  wrong: This is my brothers car.
  right: This is my brother's car.
needless-apostrophe:
  message: >-
    {% if form == "plural" %}A plural takes no apostrophe{% else %}No apostrophe is needed here{% endif %}: "{{ right }}".
  why: >-
    An apostrophe shows an owner ("Ana's bag") or missing letters ("isn't"). The -s of a plural or a verb has none:
    "two bags", "she runs".
  wrong: I took many photo's.
  right: I took many photos.
mark:
  message: >-
    {% if right and wrong %}People write "{{ right }}" here, not "{{ wrong }}".
    {%- elif right %}People put "{{ right }}" here.
    {%- elif wrong %}You don't need "{{ wrong }}" here.
    {%- else %}Check the spaces here.{% endif %}
  why: >-
    A full stop ends a sentence, and a comma marks a short pause inside one. Put a space after these marks, not before.
  wrong: However I stayed.
  right: However, I stayed.
