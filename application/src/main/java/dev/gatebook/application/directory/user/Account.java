package dev.gatebook.application.directory.user;

import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.Passkey;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.UserField;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user as sign-in and tokens need them. They have own claims once they have entered a contact themselves. */
public record Account(
        UserId id,
        UserState state,
        Profile profile,
        boolean emailVerified,
        boolean phoneVerified,
        boolean ownClaims,
        @Nullable Password password,
        Factors factors,
        List<BundleId> bundles,
        boolean operator,
        Instant updatedAt) {
    /** The current hash comes first, then those of the history. */
    public record Password(List<VaultRef> hashes, boolean mustBeReset, Instant setAt) {
        public VaultRef hash() {
            return hashes.get(0);
        }
    }

    /** After an administrator's reset the user must enrol, whatever the tenant requires. */
    public record Factors(List<Factor> all, int backupCodesLeft, boolean mustEnrol) {
        public static final Factors NONE = new Factors(List.of(), 0, false);

        public List<Passkey> passkeys() {
            return all.stream()
                    .flatMap(factor -> Stream.ofNullable(factor.passkey()))
                    .toList();
        }

        public List<UserView.FactorCount> counts() {
            return FactorKind.ENROLLABLE.stream()
                    .map(kind -> new UserView.FactorCount(kind.value(), (int)
                            all.stream().filter(factor -> factor.kind() == kind).count()))
                    .filter(some -> some.count() > 0)
                    .toList();
        }
    }

    public boolean hasFactor() {
        return !factors.all().isEmpty();
    }

    public @Nullable VaultRef passwordHash() {
        return password == null ? null : password.hash();
    }

    public boolean hasVerified(Identifier contact) {
        return contact.channel() == ContactChannel.EMAIL ? emailVerified : phoneVerified;
    }

    /** A contact that the user entered may be someone else's. So once another is verified, it opens nothing until it is too. */
    public boolean opensBy(Identifier contact) {
        return hasVerified(contact) || !ownClaims || !(emailVerified || phoneVerified);
    }

    public Account withVerified(Identifier contact) {
        boolean mail = contact.channel() == ContactChannel.EMAIL;
        return new Account(
                id,
                state,
                profile,
                emailVerified || mail,
                phoneVerified || !mail,
                ownClaims,
                password,
                factors,
                bundles,
                operator,
                updatedAt);
    }

    public Account with(@Nullable Password other) {
        return new Account(
                id,
                state,
                profile,
                emailVerified,
                phoneVerified,
                ownClaims,
                other,
                factors,
                bundles,
                operator,
                updatedAt);
    }

    public boolean isActive() {
        return state == UserState.ACTIVE;
    }

    /** What the user signs in with, to show them whose account it is. */
    public Identifier name() {
        return profile.identifiers().stream().findFirst().orElseGet(() -> new Identifier(id.value()));
    }

    public Email requireEmail() {
        if (profile.email() == null) {
            throw Refusal.malformed("not_applicable", "This user has no email address.");
        }
        return profile.email();
    }

    /** Only an operator changes an operator's account. */
    public void requireWithinReachOf(Caller caller) {
        if (operator) {
            caller.requireOperator();
        }
    }

    public @Nullable Object field(UserField field) {
        return switch (field) {
            case EMAIL -> Value.textOf(profile.email());
            case EMAIL_VERIFIED -> profile.email() == null ? null : emailVerified;
            case PHONE -> Value.textOf(profile.phone());
            case PHONE_VERIFIED -> profile.phone() == null ? null : phoneVerified;
            case USERNAME -> Value.textOf(profile.username());

            case ATTRIBUTES -> profile.attributes();
            case APP_METADATA -> profile.appMetadata();
            default -> profile.detail(ProfileField.valueOf(field.name()));
        };
    }
}
