# A frame's title is its English pattern, made from its id. These are the ids that don't spell it out.
go-to-place: go to + place
get-to-place: get to + place
arrive-at: arrive at/in
go-shopping-in: go shopping in + place
go-on-trip: go on a trip
go-for-walk: go for a walk
get-on-bus: get on a bus
get-in-car: get in a car
get-off: get off (no "from")
out-of: get out of
by-transport: by bus, by train
in-my-car: in my car
walk-dog: walk the dog
same-as: the same as
used-to: be used to
busy-doing: busy + -ing
trouble-doing: have trouble + -ing
kind-of-you: it is kind of you
lot-of: a lot of
by-means: pay by card
with-tool: with a knife, with a pen
point-of-view: from my point of view
at-a-price: at a good price
on-tv: on TV, on the radio
on-page: on page 5
best-in-the-world: the best in the world
been-to: have been to
at-the-lights: at the traffic lights
at-christmas: at Christmas
in-childhood: in my childhood
on-weekend: on/at the weekend
in-language: write in English
get-along-with: keep/catch/put up with
topic-verb: describe/consider/explain (no "about")
give-someone: give me something (no "to")
play-sport: play tennis (no "to")
pass-exam: pass an exam (no preposition)
despite: despite (no "of")
near: near (no "from" or "of")
no-of: behind (no "of")
regarding: regarding (no "to")
spend-on: spend money on
filled-with: fill with
friends-with: make friends with
photo-of: take a photo of
take-to: take someone to + place
born-in: born in
reach-place: reach (no "to")
enter-place: enter (no "into")
visit-place: visit (no "to")
leave-place: leave (no "from")
date-someone: date someone (no "with")
call-someone: call someone (no "to")
ask-someone: ask someone (no "to")
tell-someone: tell someone (no "to")
help-someone: help someone (no "to")
