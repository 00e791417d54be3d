//! The names that other tools give the parts of an automaton.

use super::value::{Object, Value};

pub(super) const STATES: &str = "states q nodes allstates";
pub(super) const ALPHABET: &str = "alphabet inputsymbols inputalphabet symbols sigma σ inputs letters";
pub(super) const START: &str = "start initial initialstate initialstates startstate startstates startingstate starts q0 init \
    s0 isstart isinitial isstartstate isinitialstate starting";
pub(super) const ACCEPTING: &str = "accepting accept accepts acceptstate acceptstates acceptingstate acceptingstates final \
    finals finalstate finalstates endstates f isfinal isaccept isaccepting \
    isacceptstate isacceptingstate isfinalstate";
pub(super) const TRANSITIONS: &str = "transitions transition delta δ transitionfunction transitiontable transitionmatrix \
    edges links moves rules on trans tfunc transfunc transitionfunc table";
pub(super) const EMPTY_MOVES: &str =
    "epsilontransitions epsilonmoves epstransitions lambdatransitions emptytransitions";
pub(super) const EMPTY_LABEL: &str = "eps epsilon epsilonsymbol emptysymbol lambda";
pub(super) const NAME: &str = "id name state label";
pub(super) const FROM: &str = "from source src fromstate statefrom currentstate current state origin statea";
pub(super) const LABEL: &str =
    "symbol symbols input inputs inputsymbol on label read char character letter trigger event with";
pub(super) const TO: &str =
    "to target targets dst dest destination tostate tostates stateto next nextstate nextstates stateb";
pub(super) const HARMLESS: &str =
    "allowpartial position positions meta metadata description tags tests bulktests";
/// The keys of machines that do more than read.
pub(super) const BEYOND: &str = "stacksymbols stackalphabet tapesymbols tapealphabet outputalphabet outputs output write push \
    pop guard cond conditions weight";

/// Whether a key is one of some names, whatever its case and its word breaks.
pub(super) fn is_among(key: &str, names: &str) -> bool {
    let key = key.to_lowercase().replace(['_', '-', ' '], "");
    names.split(' ').any(|name| name == key)
}

pub(super) fn member<'a>(object: &Object<'a>, names: &str) -> Option<Value<'a>> {
    let named = |name: &str| object.members.iter().find(|member| is_among(&member.0, name));
    names.split(' ').find_map(named).map(|member| member.2)
}
