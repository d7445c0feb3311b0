package dev.gatebook.application.access;

import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Clearance;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.UserId;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The holder of a request's credential. */
public record Caller(
        Actor actor, List<Scope> scopes, @Nullable UserId user) {
    public static final Caller ANONYMOUS = new Caller(Actor.ANONYMOUS, List.of(), null);

    public boolean isOperator() {
        return actor.type() == Actor.Type.OPERATOR;
    }

    public Clearance clearance() {
        if (isOperator()) {
            return Clearance.OPERATOR;
        }
        return scopes.contains(Scope.EVERYTHING) ? Clearance.EVERY_SCOPE : Clearance.SCOPED;
    }

    public boolean holds(Scope scope) {
        return scopes.contains(scope) || (BuiltInScopes.isManagement(scope) && scopes.contains(Scope.EVERYTHING));
    }

    public void requireAny(List<Scope> accepted) {
        if (accepted.stream().noneMatch(this::holds)) {
            throw Refusal.forbidden(
                    "insufficient_scope",
                    "This needs the scope "
                            + accepted.stream().map(Scope::value).collect(Collectors.joining(" or ")) + ".");
        }
    }

    public void requireOperator() {
        if (!isOperator()) {
            throw Refusal.forbidden("insufficient_scope", "This needs the operator key.");
        }
    }

    /** Nobody hands out a management scope that they lack. */
    public void requireMayHandOut(Collection<Scope> handed) {
        for (Scope scope : handed) {
            if ((BuiltInScopes.isManagement(scope) || scope.equals(Scope.EVERYTHING)) && !holds(scope)) {
                throw Refusal.forbidden(
                        "insufficient_scope", "Only a holder of the scope " + scope.value() + " can hand it out.");
            }
        }
    }
}
