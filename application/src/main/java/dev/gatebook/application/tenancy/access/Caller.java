package dev.gatebook.application.tenancy.access;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The holder of a request's credential. A token has an application, and an acting party if it has {@code act}. */
public record Caller(
        Actor actor,
        List<Scope> scopes,
        @Nullable Presence presence,
        @Nullable ApplicationId application,
        @Nullable String actingParty,
        @Nullable StaffRole staff) {
    public static final Caller ANONYMOUS = new Caller(Actor.ANONYMOUS, List.of(), null, null, null, null);

    /** The user that a token speaks for, and the sign-in behind it. */
    public record Presence(
            UserId userId,
            SessionId sessionId,
            Authentication authentication,
            Secret token,
            Instant expiresAt,
            @Nullable ActingRole actingRole) {}

    /** At their workplace, where they are no user. */
    public static Caller ofStaff(UserId user, StaffRole role) {
        return new Caller(Actor.staff(user), role.scopes(), null, null, null, role);
    }

    public Presence requireUser() {
        if (presence == null) {
            throw Refusal.forbidden("insufficient_scope", "This needs a user's access token.");
        }
        return presence;
    }

    public boolean is(UserId user) {
        return presence != null && presence.userId().equals(user);
    }

    public boolean isOperator() {
        return actor.type() == Actor.Type.OPERATOR || staff == StaffRole.SUPER_ADMIN;
    }

    public Clearance clearance() {
        if (isOperator()) {
            return Clearance.OPERATOR;
        }
        return scopes.contains(Scope.EVERYTHING) ? Clearance.EVERY_SCOPE : Clearance.SCOPED;
    }

    public Authority authority() {
        return new Authority(scopes);
    }

    /** The authority to make or change a credential, which nobody has while acting for someone else. */
    public Authority authorityOverCredentials() {
        if (actingParty != null) {
            throw Refusal.forbidden("insufficient_scope", "A token that acts for a user changes no credential.");
        }
        return authority();
    }

    public boolean holds(Scope scope) {
        return authority().holds(scope);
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
}
