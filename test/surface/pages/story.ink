VAR parry = ""

=== narration
Night falls. # speaker: none
-> END

=== greeting
Hello. # speaker: keeper
Goodbye. # speaker: keeper
-> END

=== question
Well? # speaker: keeper
+ [Yes]
+ [No]
- -> END

=== throw
Catch! # speaker: keeper # parry: left
-> END
