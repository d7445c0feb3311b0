package dev.gatebook.application.accounts.customer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.OwnProfile;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.user.ConsentUpdated;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Each change of consent is an entry of its own, whichever route made it. */
@ApplicationService
public final class CustomerPreferences {
    public record ConsentEdit(
            @Nullable Boolean marketingConsent,
            @Nullable Boolean dataProcessingConsent,
            @Nullable Boolean analyticsConsent,
            Preferences.@Nullable Channels communicationConsent) {}

    private final Ledger ledger;
    private final Users users;
    private final CustomerProfile profile;
    private final Clock clock;

    public CustomerPreferences(Ledger ledger, Users users, CustomerProfile profile, Clock clock) {
        this.ledger = ledger;
        this.users = users;
        this.profile = profile;
        this.clock = clock;
    }

    public Mono<Preferences> read(RequestContext context) {
        return profile.read(context)
                .flatMap(user -> users.consents(context.tenantId(), user.id())
                        .map(given -> Preferences.of(user, given.given())));
    }

    public Mono<Void> edit(RequestContext context, Preferences edit) {
        UserId user = CustomerProfile.customerOf(context);
        Map<String, Object> fields = edit.checked(context.tenant().metadata());
        Set<String> named = new HashSet<>();
        if (!fields.isEmpty()) {
            named.add("attributes");
        }
        if (edit.language() != null) {
            named.add("locale");
        }
        Patch<OwnProfile> patch = new Patch<>(
                OwnProfile.of(
                        field -> field == ProfileField.LOCALE ? edit.language() : null,
                        Map.of(Preferences.ATTRIBUTE, fields)),
                named);
        return ledger.run(context.origin(), transaction -> {
            transaction.decide(new EditUser(user, patch, null, null, false));
            // The transient record makes two changes take turns, so that each is told from what the other left.
            TransientRecord<Boolean> turn = new TransientRecord<>("consent_turn", user.value(), Boolean.class);
            transaction.transients().read(turn);
            transaction.transients().put(turn, true, clock.instant().plusSeconds(60));
            Map<String, Boolean> changes = edit.consents();
            changes.entrySet()
                    .removeAll(transaction
                            .await(users.consents(context.tenantId(), user))
                            .given()
                            .entrySet());
            if (!changes.isEmpty()) {
                context.caller().authorityOverCredentials();
                transaction.require(new UserPrecondition.Exists(user), User.NOT_FOUND);
                transaction.record(new ConsentUpdated(user, changes));
            }
        });
    }

    /** Answers with the time of the last change. */
    public Mono<Instant> consent(RequestContext context, ConsentEdit edit) {
        Preferences only = new Preferences(
                null,
                null,
                null,
                edit.communicationConsent(),
                edit.marketingConsent(),
                edit.dataProcessingConsent(),
                edit.analyticsConsent(),
                null,
                null,
                null,
                null);
        if (only.consents().isEmpty()) {
            throw Refusal.malformed("invalid_request", "At least one consent field must be provided.");
        }
        return edit(context, only)
                .then(users.consents(context.tenantId(), CustomerProfile.customerOf(context)))
                .map(now -> requireNonNull(now.changedAt()));
    }
}
