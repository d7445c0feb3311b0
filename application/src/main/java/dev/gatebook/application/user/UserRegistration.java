package dev.gatebook.application.user;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.settings.Settings;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.VaultRef;
import dev.gatebook.domain.user.CreateUser;
import dev.gatebook.domain.user.Identifier;
import dev.gatebook.domain.user.PasswordPolicy;
import dev.gatebook.domain.user.Profile;
import dev.gatebook.domain.user.UserSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Creates users. */
public final class UserRegistration {
    private final Ledger ledger;
    private final Users users;
    private final PasswordHasher hasher;
    private final Mint mint;

    public UserRegistration(Ledger ledger, Users users, PasswordHasher hasher, Mint mint) {
        this.ledger = ledger;
        this.users = users;
        this.hasher = hasher;
        this.mint = mint;
    }

    public Mono<UserView> create(Call call, NewUser user) {
        Settings settings = call.tenant().settings();
        Profile profile = user.check(settings);
        UserId id = new UserId(mint.id(UserId.PREFIX));
        return hashOf(user.password(), settings)
                .flatMap(hash -> ledger.run(call.origin(), write -> {
                    claimIdentifiers(write, profile);
                    write.createKeyFor(id);
                    VaultRef password = hash.map(secret -> write.keep(Owner.user(id), secret))
                            .orElse(null);
                    write.send(new CreateUser(
                            id,
                            profile,
                            Boolean.TRUE.equals(user.emailVerified()),
                            Boolean.TRUE.equals(user.phoneVerified()),
                            password,
                            Boolean.TRUE.equals(user.passwordMustBeReset()),
                            UserSource.ADMIN));
                }))
                .then(users.find(call.tenantId(), id));
    }

    private Mono<Optional<Secret>> hashOf(@Nullable Secret password, Settings settings) {
        if (password == null) {
            return Mono.just(Optional.empty());
        }
        PasswordPolicy.of(settings).check(password);
        return hasher.hash(password).map(Optional::of);
    }

    private static void claimIdentifiers(Write write, Profile profile) {
        for (Identifier identifier : profile.identifiers()) {
            Guard.Kind free = switch (identifier.kind()) {
                case EMAIL -> Guard.Kind.EMAIL_FREE;
                case PHONE -> Guard.Kind.PHONE_FREE;
                case USERNAME -> Guard.Kind.USERNAME_FREE;
            };
            String field = identifier.kind().value();
            write.require(
                    free.of(identifier),
                    new Refusal(
                            Refusal.Kind.CONFLICT,
                            "user_exists",
                            "A user with this " + field + " already exists.",
                            field));
        }
    }
}
