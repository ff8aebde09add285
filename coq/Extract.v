(** Writes the program that [check] is, without its proofs, to extracted.json.

    No type or function is mapped to anything: numbers stay the binary numbers of Coq. [Extraction Inline] only unfolds
    definitions. *)
From Coq Require Import Extraction.
From Regcert Require Import Check.

Extraction Language JSON.
Set Extraction KeepSingleton.
Extraction Inline bind give fail on id nullable looks_ahead looks_behind shape_of.
Extraction "extracted.json" check.
