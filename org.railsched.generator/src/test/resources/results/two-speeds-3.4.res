(************************************************************
 * Result by: IMITATOR 3.4-alpha2 "Cheese Durian" (build ?????/?????)
 * Model    : 'two-speeds.imi'
 * Generated: Sun Dec 20, 2026 01:02:58
 * Command  : imitator two-speeds.imi two-speeds.imiprop
 ************************************************************)


------------------------------------------------------------
Number of IPTAs                         : 4
Number of clocks                        : 3
Has invariants?                         : true
Has clocks with rate <>1?               : true
Has complex updates?                    : false
L/U subclass                            : not L/U
Bounded parameters?                     : false
Has silent actions?                     : false
Is strongly deterministic?              : false
Number of parameters                    : 3
Number of discrete variables            : 0
Number of actions                       : 4
Total number of locations               : 16
Average locations per IPTA              : 4.0
Total number of transitions             : 19
Average transitions per IPTA            : 4.7
------------------------------------------------------------

------------------------------------------------------------
Property                                : reachability synthesis
Algorithm                               : EF
------------------------------------------------------------

BEGIN CONSTRAINT
 4 >= 15*pace_limit + 35*pace_v
& p_longest >= 0
& 15*pace_limit > 1
& 9 >= 50*pace_limit
& pace_limit >= pace_v
& 960*pace_limit + 2310*pace_v >= p_longest
& 100*pace_v > 3
& 240 >= p_longest
OR
  pace_limit >= pace_v
& 1 >= 15*pace_limit
& p_longest >= 0
& 300*pace_limit + 2310*pace_v + 44 >= p_longest
& 250*pace_limit >= 9
& 100*pace_v > 3
OR
  3 >= 100*pace_v
& p_longest >= 0
& 1 >= 15*pace_limit
& 3000*pace_limit + 1133 >= 10*p_longest
& 250*pace_limit >= 9
& 400*pace_v >= 9
OR
  9 >= 50*pace_limit
& 15*pace_limit > 1
& p_longest >= 0
& 400*pace_v >= 9
& 240 >= p_longest
& 3 >= 100*pace_v
& 9600*pace_limit + 693 >= 10*p_longest
OR
  2610*pace_v + 44 >= p_longest
& p_longest >= 0
& pace_v > pace_limit
& 1 >= 15*pace_v
& 250*pace_limit >= 9
OR
  p_longest >= 0
& 2 >= 25*pace_v
& 15*pace_v > 1
& pace_v > pace_limit
& 3270*pace_v >= p_longest
& 240 >= p_longest
& 250*pace_limit >= 9
END CONSTRAINT

------------------------------------------------------------
Constraint soundness                    : exact
Termination                             : regular termination
Constraint nature                       : good
------------------------------------------------------------
Number of states                        : 18
Number of transitions                   : 17
Number of computed states               : 18
Total computation time                  : 0.198 second
States/second in state space            : 90.6 (18/0.198 second)
Computed states/second                  : 90.6 (18/0.198 second)
Estimated memory                        : 4.658 MiB (i.e., 610566 words of size 8)
------------------------------------------------------------

------------------------------------------------------------
 Statistics: Algorithm counters
------------------------------------------------------------
main algorithm + parsing                : 0.223 second
main algorithm                          : 0.198 second
------------------------------------------------------------
 Statistics: Parsing counters
------------------------------------------------------------
model parsing and converting            : 0.010 second
------------------------------------------------------------
 Statistics: State computation counters
------------------------------------------------------------
number of constraints comparisons       : 20
number of state comparisons             : 20
number of new states <= old             : 0
number of new states >= old             : 0
StateSpace.merging attempts             : 10
StateSpace.merges                       : 0
StateSpace.Merge time                   : 0.013 second
StateSpace.Merge (reconstruct state space): 0.000 second
------------------------------------------------------------
 Statistics: Graphics-related counters
------------------------------------------------------------
state space drawing                     : 0.000 second
------------------------------------------------------------
 Statistics: Global counter
------------------------------------------------------------
total                                   : 0.225 second
------------------------------------------------------------