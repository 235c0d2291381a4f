# docs/explanations.md describes these entries, and docs/grammar.md the checker.
predicative-adjective:
  message: '"{{ wrong | capitalize }}" can''t go before a noun. Use "{{ right }}" there.'
  why: >-
    A few adjectives, such as "alive", "asleep" and "afraid", only come after a verb like "be": "The fish is alive",
    but "a live fish". "The cat is asleep", but "a sleeping cat".
# Hints for a sentence that doesn't parse. `trouble` is empty, or the kind of edit that would most likely help.
no-parse:
  message: >-
    {% if trouble == "add-verb" %}I can't follow this sentence. Is a verb missing near "{{ words }}"?
    {%- elif trouble == "split" %}I can't follow this sentence. Does a new sentence begin near "{{ words }}"?
    {%- elif trouble == "swap" %}I can't follow this sentence. Check the order of the words near "{{ words }}".
    {%- elif trouble == "delete" %}I can't follow this sentence. Is there a word too many near "{{ words }}"?
    {%- else %}I can't follow this sentence. The trouble may be near "{{ words }}".{% endif %}
  why: >-
    A sentence needs a subject and then one main verb: "My sister lives in Lima". A second verb needs a link, such as
    "and", "who" or "to". My grammar has gaps, so your sentence may be right. Send /analyse to look at it with me.
missing-verb:
  message: This sentence seems to need a verb here. Did you mean "{{ right }}"?
  why: >-
    Every English sentence has a verb. With no action, it is a form of "be": "My room is small", "They are at home".
    Send /analyse to look at your sentence with me.
missing-link:
  message: These words don't join up. Did you mean to put "{{ right }}" here?
  why: >-
    Small words hold a sentence together: "a friend who lives here", "I want to go", "we ate and left".
    Send /analyse to look at your sentence with me.
second-verb:
  message: This sentence has a main verb already, so "{{ wrong }}" doesn't fit. Did you mean "{{ right }}"?
  why: >-
    One subject has one main verb. Any other verb needs a link or another form: "The man who sits there is my uncle",
    "The man sitting there is my uncle". Send /analyse to look at your sentence with me.
extra-word:
  message: This sentence holds together without "{{ wrong }}". Is it a word too many?
  why: >-
    When you change a sentence as you write, a word from the old plan can stay behind. Find the subject and its one
    main verb, and check the rest. Send /analyse to look at your sentence with me.
word-order:
  message: These words seem to be in the wrong order. Did you mean "{{ right }}"?
  why: >-
    English keeps a firm order: the subject, the verb, and then the rest. "Ana reads books at night."
    Send /analyse to look at your sentence with me.
run-on:
  message: This looks like two sentences. End the first one after "{{ wrong }}".
  why: >-
    Two sentences need a full stop between them, or a word like "and", "but" or "because": "It was late. We left",
    "It was late, so we left". Send /analyse to look at your sentence with me.
