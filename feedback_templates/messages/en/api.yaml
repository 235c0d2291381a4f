# What an editor or another program is told when its request is refused. These stay in English.

key:
  not_set: >-
    This server can be reached from other machines, so this needs a key, and none is set.
    Its operator must set AKAPEN_API_KEY, or AKAPEN_API_OPEN=true to let anyone in.
  missing: >-
    This needs the server's key (AKAPEN_API_KEY). Send it as the apiKey parameter or as "Authorization: Bearer KEY",
    or give your editor the address {{ url }}/key/KEY/ (some want v2 after that).
  wrong: That key is wrong. Ask the server's operator for the value of AKAPEN_API_KEY.
  no_slash: "The address with the key must end in a slash: {{ url }}/key/KEY/"

too_long: The text is longer than {{ figure(limit) }} characters. Check it in parts.
too_many_lines: The text has more than {{ figure(limit) }} lines. Check it in parts.
too_large: The request is larger than {{ figure(limit) }} bytes. Check the text in parts.
too_fast: >-
  One address may check {{ figure(limit) }} new characters a minute.
  Try again in {{ seconds }} {{ plural(seconds, one="second", other="seconds") }}.
failed: The checker failed on this text. The server's log has the details.
bad_form: The request could not be read. Send a form in UTF-8.
bad_json: 'The request could not be read ({{ cause }}). Send JSON such as {"text": "He go home.", "language": "ja"}.'
bad_language: "'{{ name }}' must be a language code, such as ja, es, fr or ru."

languagetool:
  no_text: Missing 'text' or 'data' parameter.
  text_and_data: Set only 'text' or 'data', not both.
  bad_data: >-
    'data' must be JSON such as {"annotation": [{"text": "A "}, {"markup": "<br>", "interpretAs": "\n"}]}.
    Each part has either 'text' or 'markup'.
  no_language: Missing 'language' parameter. Use 'language=en-US', or 'language=auto' to skip what is not English.
  not_english: >-
    Akapen checks only English, not '{{ language }}'. Use 'language=en-US' or 'language=auto',
    and give your own language as 'motherTongue'.
  nothing_enabled: With 'enabledOnly=true', name some 'enabledRules' or 'enabledCategories'.
