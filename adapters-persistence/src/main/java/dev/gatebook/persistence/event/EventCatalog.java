package dev.gatebook.persistence.event;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.access.ApiKeyCreated;
import dev.gatebook.domain.client.ApplicationCreated;
import dev.gatebook.domain.key.SigningKeyCreated;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.organization.OrganizationCreated;
import dev.gatebook.domain.session.SignedIn;
import dev.gatebook.domain.settings.PolicyUpdated;
import dev.gatebook.domain.settings.SettingsInitialized;
import dev.gatebook.domain.signin.BruteForceDetected;
import dev.gatebook.domain.signin.SignInFailed;
import dev.gatebook.domain.tenant.ProvisioningCompleted;
import dev.gatebook.domain.tenant.ProvisioningStarted;
import dev.gatebook.domain.tenant.ProvisioningStepCompleted;
import dev.gatebook.domain.tenant.ProvisioningStepFailed;
import dev.gatebook.domain.token.FamilyStarted;
import dev.gatebook.domain.token.TokenIssued;
import dev.gatebook.domain.token.TokenRefreshed;
import dev.gatebook.domain.token.TokenRequestFailed;
import dev.gatebook.domain.token.TokenReuseDetected;
import dev.gatebook.domain.user.OperatorGranted;
import dev.gatebook.domain.user.UserCreated;
import dev.gatebook.persistence.json.Sealing;
import dev.gatebook.persistence.json.StoredJson;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every event that can be stored, by its stable name. */
public final class EventCatalog {
    private static final Map<String, Class<? extends DomainEvent>> TYPES = Stream.<Class<? extends DomainEvent>>of(
                    OrganizationCreated.class,
                    ProvisioningStarted.class,
                    ProvisioningStepCompleted.class,
                    ProvisioningStepFailed.class,
                    ProvisioningCompleted.class,
                    SettingsInitialized.class,
                    PolicyUpdated.class,
                    SigningKeyCreated.class,
                    ApiKeyCreated.class,
                    UserCreated.class,
                    OperatorGranted.class,
                    ApplicationCreated.class,
                    SignedIn.class,
                    SignInFailed.class,
                    BruteForceDetected.class,
                    FamilyStarted.class,
                    TokenIssued.class,
                    TokenRefreshed.class,
                    TokenReuseDetected.class,
                    TokenRequestFailed.class)
            .collect(Collectors.toUnmodifiableMap(type -> formatOf(type).value(), type -> type));

    private EventCatalog() {}

    public static Set<String> names() {
        return TYPES.keySet();
    }

    public static Stored formatOf(Class<?> type) {
        return requireNonNull(type.getAnnotation(Stored.class), type::getName);
    }

    public static String[] restatingNames() {
        return TYPES.keySet().stream()
                .filter(name -> formatOf(requireNonNull(TYPES.get(name))).restatesStream())
                .toArray(String[]::new);
    }

    public static DomainEvent decode(String name, int revision, byte[] payload, Sealing.Opener opener) {
        Class<? extends DomainEvent> type = TYPES.get(name);
        if (type == null || formatOf(type).revision() != revision) {
            throw new IllegalStateException(
                    "This version of Gatebook cannot read revision " + revision + " of the event " + name);
        }
        return StoredJson.read(payload, type, opener);
    }
}
