// The three dialogues of index.html each play their own knots of this story, and share its variables.
VAR lamps = 0
VAR flame = 3
VAR answers = 0
VAR knows_of_egg = false
VAR parry = ""
VAR ending = ""

=== setting_out
~ lamps = 0
~ flame = 3
~ answers = 0
~ knows_of_egg = false
~ ending = ""
Father's sledge is late, and every lamp on the pass has gone out.
Wren takes the last flame from the stove.
-> END

=== lamp
{lamps:
- 1: The dark steps back to let her by.
- 2: The glass is not broken. Something blew this one out.
- 3: On the post lies a white feather, as long as her arm.
- 4: She stops to listen for sledge bells. Only snow.
- 5: That is the last lamp. Now the beacon.
}
-> END

=== hare
Mind the drift. I live in it.
The lamplighter's girl! Off to the beacon, with that little thing?
* [Who put out the lamps?]
    The Owl. One wingbeat each. She sits in the beacon now, and won't have a spark near it.
    * * [Then she will have to move.]
        Spoken like someone who hasn't seen the size of her.
    * * [Why would she do that?]
        Do you know, you're the first to ask.
        ~ knows_of_egg = true
        There's an egg. She laid it late, and she can't keep it warm.
* [I'm in a hurry.]
    So was everyone she has ever eaten.
- She says cruel things, and up there they freeze in the air. You'll have to knock them back.
Wait until it's close, then press the key that's on it. Ready?
- (lesson) {&Slowcoach!|Puddle-foot!|Short-ears!} # parry: up
{parry == "parried":
    Says the one sitting down. # speaker: player # signal: parried
    Ha! You'll do. Up you go.
    -> END
}
{parry == "hit": And that was only a small one.|Dodging is my trade. You have to answer.}
+ [Again.] -> lesson
+ [I'll manage.]
- I'll tell them you were brave.
-> END

=== owl
{lamps == 5: Five lamps I put out, and five you have lit.|Who brings fire up my hill?} # signal: hoot
* [My father can't find the pass.]
    Many can't. I hear them all night.
* [Get out of our beacon.]
    Yours, is it?
- Let us see how well that flame is fixed on. # signal: loom

You are very small, and the night is very large. # parry: left
-> answer("Then it can spare me one hilltop.") ->
Your kind light fires, and never ask who lived in the wood. # parry: right
-> answer("I'm here now. I'm asking.") ->
He is not coming home. # parry: up
-> answer("He's only late. He is always late.") ->

{answers < 2: -> dark}
Enough. You burn better than you look. # signal: settle
{answers == 3 and not knows_of_egg:
    ~ knows_of_egg = true
    You asked, so look. One egg, and colder every hour. This basket is all the shelter I could find.
}
* [Light the beacon.] -> beacon
* {knows_of_egg} [Set the lantern beside her egg.] -> egg

= answer(words)
{parry:
- "parried":
    ~ answers++
    {words} # speaker: player # signal: parried
- "hit":
    ~ flame--
    {It goes in like cold water. The flame shrinks.|Wren opens her mouth, and finds nothing there.|Her hand shakes.} # speaker: none # signal: struck
- else:
    {Step aside, then. It is still true.|Again you have no answer.|You cannot dodge all night.}
}
->->

=== dark
~ flame = 0
Go home, child. # signal: snuff
One wingbeat, and the lantern is out. # speaker: none
But the snow has kept her light, every step of it, all the way down to the door. # speaker: none # signal: look-back
At dawn a sledge comes home along her footprints. Neither of them says how long the night was. # speaker: none
-> the_end("The Long Night")

=== beacon
I'm sorry. He needs it more. # speaker: player
So they always say.
She gathers up something small and pale, and goes out into the cold. # speaker: none # signal: take # signal: fly
The empty nest catches at once. Far down the pass, bells turn towards the light. # speaker: none # signal: blaze # signal: bells
He is home by midnight. All winter Wren listens for an owl, and does not hear one. # speaker: none
-> the_end("The Beacon")

=== egg
That is your only flame. How will he find the pass?
You can see in the dark. I can keep an egg warm. # speaker: player # signal: give
…Turn it now and then.
Wren has never heard anything so big leave so quietly. # speaker: none # signal: fly
An hour goes by. Then come bells, following an owl's call up the pass. # speaker: none # signal: bells
Beside the lantern, something small knocks to be let out. # speaker: none # signal: hatch
-> the_end("Two Come Home")

=== the_end(name)
~ ending = name
One of three endings. # speaker: none # signal: end
+ [Walk the trail again]
- -> END
