# Model-written. docs/drill-bank.md describes the format.
pronoun:subject-form:
  write_with: [my friend and I]
  items:
    - {level: A1, text: "This is Ana. [She] is my cousin.", wrong: [Her, Hers, Herself], cue: "she / her"}
    - {level: A1, text: "I like my teachers. [They] are very kind.", wrong: [Them, Their, Theirs], cue: "they / them"}
    - {level: A2, text: "Tomorrow [we] are going to the zoo.", wrong: [us, our, ours], cue: "we / us"}
    - {level: B1, text: "Neither Tom nor [I] knew the answer.", wrong: [my, mine], cue: "I / me / my", also: [me]}
pronoun:object-form:
  write_with: [with them, help us]
  items:
    - {level: A1, text: "I can't do this. Please help [me]!", wrong: [I, my, myself], cue: I}
    - {level: A1, text: "Tom is my friend. I play with [him].", wrong: [he, himself], cue: he}
    - {level: A2, text: "Our neighbours invited [us] to dinner.", wrong: [we, our, ourselves], cue: we}
    - {level: B1, text: "My cousins moved away, and I really miss [them].", wrong: [they, their], cue: they}
pronoun:possessive:
  write_with: [their, our, her]
  items:
    - {level: A1, text: "Hello! What is [your] name?", wrong: [you, yours, you're], cue: you}
    - {level: A1, text: "We love [our] new house.", wrong: [we, us, ours], cue: we}
    - {level: A2, text: "The children are doing [their] homework.", wrong: [they, them, theirs], cue: they}
    - {level: A2, text: "Ben has lost [his] glasses again.", wrong: [he, him, he's], cue: he}
pronoun:mine-yours:
  write_with: [mine, yours]
  items:
    - {level: A1, text: "That isn't your pen. It is [mine]!", wrong: [my, me, mine's], cue: I}
    - {level: A2, text: "I have my ticket. Do you have [yours]?", wrong: [your, you, your's], cue: you}
    - {level: B1, text: "Lena is an old friend of [ours].", wrong: [our, us, our's], cue: we}
    - {level: B2, text: "Our garden is much smaller than [theirs].", wrong: [their, their's, they're], cue: they}
pronoun:reflexive:
  write_with: [myself, themselves]
  items:
    - {level: A2, text: "Be careful with that knife, or you will cut [yourself].", wrong: [you, your, youself], cue: you, also: [yourselves]}
    - {level: B1, text: "The children made this cake all by [themselves].", wrong: [them, theirselves, themself], cue: they}
    - {level: B1, text: "We really enjoyed [ourselves] at the party.", wrong: [us, ourself, our], cue: we}
    - {level: B2, text: "She taught [herself] to play the drums, with no teacher.", wrong: [she, sheself], cue: she}
pronoun:he-she:
  write_with: [her brother, his sister]
  items:
    - {level: A1, text: "My mother is a nurse. [She] works at night.", wrong: [He, Him, His], cue: "he / she"}
    - {level: A1, text: "My brother is six. [He] loves trains.", wrong: [She, Her, Hers], cue: "he / she"}
    - {level: A2, text: "Mr Lee and [his] wife live next door.", wrong: [her, he, she], cue: "his / her"}
    - {level: A2, text: "My aunt and [her] husband have a farm.", wrong: [his, she, he], cue: "his / her"}
pronoun:it-they:
  write_with: [I like them]
  items:
    - {level: A1, text: "I love these shoes. [They] are so soft.", wrong: [It, Its, Them], cue: "it / they"}
    - {level: A2, text: "Where are my glasses? I can't find [them].", wrong: [it, they, its], cue: "it / them"}
    - {level: A2, text: "Thanks for the advice. [It] was very useful.", wrong: [They, Them, These], cue: "it / they"}
    - {level: B1, text: "These jeans are too long, so I never wear [them].", wrong: [it, they, its], cue: "it / them"}
pronoun:who-which:
  write_with: [a person who, a book which]
  cue: "who / which"
  items:
    - {level: A2, text: "I have a friend [who] speaks four languages.", wrong: [which, what, whose], also: [that]}
    - {level: A2, text: "This is the bus [which] goes to the airport.", wrong: [who, what, where], also: [that]}
    - {level: B1, text: "People [who] exercise often sleep better.", wrong: [which, what, whose], also: [that]}
    - {level: B2, text: "The river, [which] flows through three countries, is very clean.", wrong: [who, what, that]}
pronoun:what-after-noun:
  write_with: [everything that]
  cue: "that / what"
  items:
    - {level: B1, text: "This is the song [that] I told you about.", wrong: [what, who], also: [which, ""]}
    - {level: B1, text: "Thank you for everything [that] you have done.", wrong: [what, who], also: [""]}
    - {level: B2, text: "The only thing [that] worries me is the cost.", wrong: [what, who, ""], also: [which]}
    - {level: C1, text: "All [that] remains is to thank our hosts.", wrong: [what, who, ""]}
pronoun:what-clause:
  write_with: [what I want]
  cue: "that / what"
  items:
    - {level: B1, text: "I don't understand [what] you mean.", wrong: [that, what that]}
    - {level: B1, text: "Show me [what] you have in your hand.", wrong: [that, what that]}
    - {level: B2, text: "[What] I like most about her is her honesty.", wrong: [That, Which, It]}
    - {level: C1, text: "The town is very different from [what] it once was.", wrong: [that, which]}
pronoun:whose:
  write_with: [whose]
  cue: "who / whose"
  items:
    - {level: B1, text: "I met a girl [whose] father is an astronaut.", wrong: [who, who's, her]}
    - {level: B2, text: "That is the writer [whose] books we read in class.", wrong: [who, which, who's]}
    - {level: C1, text: "It is a language [whose] origins remain a mystery.", wrong: [which, its, who's]}
    - {level: C1, text: "Students [whose] work is late will lose marks.", wrong: [who, their, who's]}
