package dev.gatebook.application.protection.flow;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.protection.flow.FlowRunEvent;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.UserField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a flow runs for.
 *
 * @param account the user, or in {@code pre_registration} who they would be
 * @param name whom a {@code user_lookup} asks about
 * @param details what the slot adds to an action's {@code request}
 * @param ownClaims those that the token has already
 */
public record ActionContext(
        FlowSlot slot,
        RequestContext context,
        Surface surface,
        Client client,
        @Nullable Account account,
        @Nullable Identifier name,
        @Nullable Authentication authentication,
        Map<String, Object> details,
        Set<String> ownClaims) {
    /** In {@code post_sign_in}: whether a session lets the user in, with no new proof. */
    public static final String SINGLE_SIGN_ON = "single_sign_on";

    /** A name that is no contact may be a password in the wrong field, and is not recorded. */
    FlowRunEvent.About about(@Nullable UserId user) {
        return new FlowRunEvent.About(
                slot,
                user,
                client.id(),
                user == null && name != null && name.isContact()
                        ? new Personal<>(context.tenant().ownerOf(name), name)
                        : null);
    }

    /** Absent text is empty, so that an expression need not ask first. */
    ActionRunner.Question question(EffectiveScopes.Names held, @Nullable String country) {
        SessionOrigin from = context.request().sessionOrigin();
        Map<String, Object> request = new LinkedHashMap<>(details);
        request.put("slot", slot.value());
        request.put("id", context.request().id());
        request.put("surface", surface.value());
        request.put("ip", requireNonNullElse(from.ip(), ""));
        request.put("user_agent", requireNonNullElse(from.userAgent(), ""));
        request.put("country", requireNonNullElse(country, ""));
        request.put(
                "amr",
                authentication == null
                        ? List.of()
                        : authentication.amr().stream().map(Choice::value).toList());
        request.put("acr", authentication == null ? "" : authentication.acr().value());
        return new ActionRunner.Question(
                slot,
                account == null ? null : describe(account, held),
                Map.of(
                        "id",
                        client.id().value(),
                        "name",
                        client.config().name(),
                        "type",
                        client.config().type().value()),
                request,
                ownClaims);
    }

    private static Map<String, Object> describe(Account account, EffectiveScopes.Names held) {
        Map<String, Object> user = new LinkedHashMap<>();
        user.put("id", account.id().value());
        for (UserField field : UserField.values()) {
            user.put(field.value(), requireNonNullElse(account.field(field), ""));
        }
        user.put("email_verified", account.emailVerified());
        user.put("phone_verified", account.phoneVerified());
        user.put("has_factor", account.hasFactor());
        user.put("roles", held.roles());
        user.put("groups", held.groups());
        return user;
    }
}
