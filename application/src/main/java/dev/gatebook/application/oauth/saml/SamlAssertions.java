package dev.gatebook.application.oauth.saml;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.SamlProvider;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.settings.UserField;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Decides what an assertion says, and finds the key that signs it. */
@ApplicationService
final class SamlAssertions {

    private final Vault vault;
    private final Flows flows;
    private final SurfacePolicies policies;
    private final SecretGenerator secrets;
    private final Clock clock;

    SamlAssertions(Vault vault, Flows flows, SurfacePolicies policies, SecretGenerator secrets, Clock clock) {
        this.vault = vault;
        this.flows = flows;
        this.policies = policies;
        this.secrets = secrets;
        this.clock = clock;
    }

    Mono<SamlFormat.Envelope> envelope(RequestContext context, Client client, @Nullable String requestId) {
        return vault.reveal(
                        context.tenantId(),
                        client.requireEnabled().certificates().get(0).privateKey())
                .switchIfEmpty(
                        Mono.error(Refusal.unavailable("The application's certificate has just changed. Try again.")))
                .map(key -> new SamlFormat.Envelope(
                        SamlProvider.of(context.tenant(), client),
                        key,
                        requireNonNull(client.config().saml()),
                        requestId));
    }

    /** An assertion is this protocol's token. */
    void requireFlowPassed(
            LedgerTransaction transaction,
            RequestContext context,
            Client client,
            Account account,
            SessionRecord session) {
        flows.requireEntry(
                transaction,
                context,
                policies.hosted().surface(),
                client,
                account,
                session.authentication().at(clock.instant()),
                "saml",
                requireNonNull(client.config().saml()).entityId());
    }

    SamlFormat.Statement statement(
            TenantContext tenant,
            Client client,
            SessionRecord session,
            Account account,
            UserView user,
            String contextClass) {
        SamlConfig config = requireNonNull(client.config().saml());
        // Service providers take an address as proof of who someone is, so one that a person has merely typed in is not
        // passed on.
        boolean vouched = account.profile().email() != null && (account.emailVerified() || !account.ownClaims());
        if (!vouched && config.nameIdFormat() == SamlConfig.NameIdFormat.EMAIL) {
            throw Refusal.malformed(
                    "email_not_verified",
                    "This application needs a verified email address. Verify yours, and try again.");
        }
        Function<Value, String> pairwise = id -> tenant.fingerprints()
                .of(new Secret("saml " + client.id().value() + " " + id.value()))
                .value();
        String nameId = switch (config.nameIdFormat()) {
            case EMAIL -> account.requireEmail().value();
            case PERSISTENT -> pairwise.apply(user.id());
            case TRANSIENT -> secrets.text(32);
            case UNSPECIFIED -> user.id().value();
        };
        Map<String, List<String>> attributes = attributesOf(config, account, user, vouched);
        Authentication proven = session.authentication().at(clock.instant());
        return new SamlFormat.Statement(nameId, pairwise.apply(session.id()), proven.time(), contextClass, attributes);
    }

    private static @Nullable Object valueOf(String field, Account account, UserView user) {
        String[] path = field.split("\\.", 2);
        return switch (path[0]) {
            case "id" -> user.id().value();
            case "roles" ->
                user.access().roles().stream().map(UserView.BundleName::name).toList();
            case "groups" ->
                user.access().groups().stream().map(UserView.BundleName::name).toList();
            case "attributes" -> user.profile().attributes().get(path[1]);
            case "app_metadata" -> user.profile().appMetadata().get(path[1]);
            default -> account.field(Choice.parse(UserField.class, "field", field));
        };
    }

    private static Map<String, List<String>> attributesOf(
            SamlConfig config, Account account, UserView user, boolean vouched) {
        Map<String, List<String>> attributes = new TreeMap<>();
        config.attributeMapping().forEach((name, field) -> {
            Object value = (field.equals("email") && !vouched)
                            || (field.equals("phone") && account.ownClaims() && !account.phoneVerified())
                    ? null
                    : valueOf(field, account, user);
            List<String> texts = (value instanceof List<?> all ? all.stream() : Stream.ofNullable(value))
                    .filter(each -> each != null && !(each instanceof Map) && !(each instanceof List))
                    .map(Object::toString)
                    .toList();
            attributes.compute(name, (key, absent) -> texts.isEmpty() ? null : texts);
        });
        return attributes;
    }
}
