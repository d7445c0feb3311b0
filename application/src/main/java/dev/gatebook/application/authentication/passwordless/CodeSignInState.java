package dev.gatebook.application.authentication.passwordless;

import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sign-in by one-time code, between its start and its end. Each contact has a code of its own, or none if nothing was sent. */
record CodeSignInState(
        @StoredAs("surface") Surface surface,
        @StoredAs("client_id") ApplicationId clientId,
        @StoredAs("wish") Personal<SignInOptions> options,
        @StoredAs("aim") Intent intent,
        @StoredAs("targets") List<Target> targets,
        @StoredAs("budget") CodeBudget budget,
        @StoredAs("expires_at") Instant expiresAt) {
    public enum Intent implements Choice {
        SIGNIN,
        SIGNUP,
        SIGNINUP;

        /** Why this aim does not fit a contact that has an account, or has none. */
        @Nullable
        Refusal objection(TenantContext tenant, boolean exists) {
            if (exists) {
                return this == SIGNUP
                        ? Refusal.malformed("user_exists", "A user with this contact already exists.")
                        : null;
            }
            if (this == SIGNIN) {
                return Refusal.malformed("user_not_exists", "No user has this contact.");
            }
            return tenant.settings().flag(Setting.SELF_SIGNUP) ? null : SelfSignUp.CLOSED;
        }
    }

    public record Contact(
            @StoredAs("address") Identifier address,
            @StoredAs("template") CodeTemplate template) {}

    /** The user is the one who had the contact when its code was sent. */
    public record Target(
            @StoredAs("contact") Personal<Contact> contact,
            @StoredAs("user_id") @Nullable UserId userId,
            @StoredAs("code") @Nullable Fingerprint code) {}

    static TransientRecord<CodeSignInState> recordOf(TenantContext tenant, Secret state) {
        return new TransientRecord<>(
                "code_flow", tenant.fingerprints().of(state).value(), CodeSignInState.class);
    }

    /** Empty once any of its people is erased. */
    List<Contact> contacts() {
        List<Contact> known = targets.stream()
                .flatMap(target -> Stream.ofNullable(target.contact().value()))
                .toList();
        return known.size() == targets.size() ? known : List.of();
    }

    CodeSignInState after(List<Target> sent, CodeBudget used) {
        return new CodeSignInState(surface, clientId, options, intent, sent, used, expiresAt);
    }
}
