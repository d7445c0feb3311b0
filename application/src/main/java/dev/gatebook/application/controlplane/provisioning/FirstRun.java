package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.clients.apikey.ApiKeyIssuer;
import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.controlplane.organization.CreateOrganization;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.GrantOperator;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.plan.Platform;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaCommands;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantCommands;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Fills an empty database in one write: an organization, the tenants system and default, the operator, the plans and three keys. */
@ApplicationService
public final class FirstRun {
    private static final Email ADMIN_EMAIL = new Email("admin@gatebook.localhost");

    private final Ledger ledger;
    private final Tenants tenants;
    private final ProvisioningSteps provisioning;
    private final ApiKeyIssuer keys;
    private final PasswordHasher hasher;
    private final PublicUrls urls;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public FirstRun(
            Ledger ledger,
            Tenants tenants,
            ProvisioningSteps provisioning,
            ApiKeyIssuer keys,
            PasswordHasher hasher,
            PublicUrls urls,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.provisioning = provisioning;
        this.keys = keys;
        this.hasher = hasher;
        this.urls = urls;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    /**
     * Does nothing when the installation exists, or another node makes it first.
     *
     * @param saveDraft called before the commit, so that no crash can leave an installation whose credentials nobody has
     */
    public Mono<Void> ensure(Consumer<FirstCredentials> saveDraft) {
        return tenants.bySlug(Slug.SYSTEM)
                .hasElement()
                .flatMap(exists -> exists ? Mono.empty() : install(saveDraft))
                .onErrorResume(
                        Refusal.class,
                        refusal -> refusal.kind() == Refusal.Kind.CONFLICT ? Mono.empty() : Mono.error(refusal));
    }

    private Mono<Void> install(Consumer<FirstCredentials> saveDraft) {
        OrganizationId organization = new OrganizationId(ids.next(OrganizationId.PREFIX));
        // The fixed ending gives the random password every class of character that the system tenant asks for.
        Secret password = new Secret(secrets.text(24) + "-Gb7");
        Origin origin = Origin.ofSystem(ids.next(JobId.PREFIX), organization);
        return hasher.hash(password)
                .flatMap(hash -> ledger.run(origin, transaction -> {
                    TenantId system = new TenantId(ids.next(TenantId.PREFIX));
                    TenantId first = new TenantId(ids.next(TenantId.PREFIX));
                    provision(transaction.on(system), system, null, Slug.SYSTEM, "System");
                    UserId operator = createOperator(transaction.on(system), hash);
                    transaction.on(system).send(new Platform.Start());
                    transaction.openChain();
                    transaction.send(new CreateOrganization(organization, "Default", operator, null));
                    provision(transaction, first, organization, Slug.DEFAULT, "Gatebook");

                    saveDraft.accept(new FirstCredentials(
                            organization,
                            first,
                            Slug.DEFAULT,
                            urls.issuer(Slug.DEFAULT),
                            ADMIN_EMAIL,
                            password,
                            keys.issue(
                                    transaction,
                                    system,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First operator key", ApiKeyType.OPERATOR)),
                            keys.issue(
                                    transaction,
                                    first,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First secret key", ApiKeyType.SECRET)),
                            keys.issue(
                                    transaction,
                                    first,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First publishable key", ApiKeyType.PUBLISHABLE))));
                }));
    }

    private void provision(
            LedgerTransaction transaction, TenantId id, @Nullable OrganizationId organization, Slug slug, String name) {
        ProvisioningSteps.begin(
                transaction,
                new TenantCommands.Create(
                        id,
                        new Provisioning.RequestedTenant(organization, slug, name, null, false, null),
                        new Saga.SagaRequest(ids.next(Saga.ID_PREFIX), null, clock.instant())));
        SagaMove move = transaction.decide(new SagaCommands.Ask(id)).move();
        while (move != null) {
            Instant startedAt = clock.instant();
            provisioning.prepare(move).accept(transaction);
            move = transaction
                    .decide(new SagaCommands.Complete(id, move, startedAt, clock.instant()))
                    .move();
        }
    }

    private UserId createOperator(LedgerTransaction system, Secret passwordHash) {
        UserId id = new UserId(ids.next(UserId.PREFIX));
        Profile profile = Profile.of(
                ADMIN_EMAIL, null, null, field -> field == ProfileField.NAME ? "Operator" : null, Map.of(), Map.of());
        system.vault().createKeyFor(id);
        system.send(new CreateUser(
                id,
                profile,
                UserState.ACTIVE,
                new VerifiedContacts(true, false),
                system.vault().keep(Owner.user(id), passwordHash),
                false,
                UserSource.FIRST_RUN));
        system.send(new GrantOperator(id));
        return id;
    }
}
