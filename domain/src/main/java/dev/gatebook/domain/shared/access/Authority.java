package dev.gatebook.domain.shared.access;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.List;

/** The scopes that a caller holds. */
public record Authority(List<Scope> scopes) {
    public boolean holds(Scope scope) {
        return scopes.contains(scope) || (BuiltInScopes.isManagement(scope) && scopes.contains(Scope.EVERYTHING));
    }

    /** Nobody hands out a management scope that they lack. */
    public boolean mayHandOut(Scope scope) {
        return holds(scope) || !(BuiltInScopes.isManagement(scope) || scope.equals(Scope.EVERYTHING));
    }

    public void requireMayHandOut(Collection<Scope> handed) {
        for (Scope scope : handed) {
            if (!mayHandOut(scope)) {
                throw Refusal.forbidden(
                        "insufficient_scope", "Only a holder of the scope " + scope.value() + " can hand it out.");
            }
        }
    }

    public void requireMayAdd(List<Scope> before, List<Scope> after) {
        requireMayHandOut(
                after.stream().filter(scope -> !before.contains(scope)).toList());
    }
}
