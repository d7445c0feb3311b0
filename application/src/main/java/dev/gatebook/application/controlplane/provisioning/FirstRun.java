package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.clients.apikey.ApiKeyIssuer;
import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.controlplane.organization.CreateOrganization;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.GrantOperator;
import dev.gatebook.domain.directory.user.Profile;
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
public final class FirstRun {
    private static final Email ADMIN_EMAIL = new Email("admin@gatebook.localhost");

    private final Ledger ledger;
    private final Tenants tenants;
    private final ProvisioningSteps outfitting;
    private final ApiKeyIssuer keys;
    private final PasswordHasher hasher;
    private final PublicUrls addresses;
    private final Mint mint;
    private final Clock clock;

    public FirstRun(
            Ledger ledger,
            Tenants tenants,
            ProvisioningSteps outfitting,
            ApiKeyIssuer keys,
            PasswordHasher hasher,
            PublicUrls addresses,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.outfitting = outfitting;
        this.keys = keys;
        this.hasher = hasher;
        this.addresses = addresses;
        this.mint = mint;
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
        OrganizationId organization = new OrganizationId(mint.id(OrganizationId.PREFIX));
        // The fixed ending gives the random password every class of character that the system tenant asks for.
        Secret password = new Secret(mint.text(24) + "-Gb7");
        Origin origin = Origin.ofSystem(mint.id(JobId.PREFIX), organization);
        return hasher.hash(password)
                .flatMap(hash -> ledger.run(origin, write -> {
                    TenantId system = new TenantId(mint.id(TenantId.PREFIX));
                    TenantId first = new TenantId(mint.id(TenantId.PREFIX));
                    provision(write.on(system), system, null, Slug.SYSTEM, "System");
                    UserId operator = createOperator(write.on(system), hash);
                    write.on(system).send(new Platform.Start());
                    write.openChain();
                    write.send(new CreateOrganization(organization, "Default", operator, null));
                    provision(write, first, organization, Slug.DEFAULT, "Gatebook");

                    saveDraft.accept(new FirstCredentials(
                            organization,
                            first,
                            Slug.DEFAULT,
                            addresses.issuer(Slug.DEFAULT),
                            ADMIN_EMAIL,
                            password,
                            keys.issue(
                                    write,
                                    system,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First operator key", ApiKeyType.OPERATOR)),
                            keys.issue(
                                    write,
                                    first,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First secret key", ApiKeyType.SECRET)),
                            keys.issue(
                                    write,
                                    first,
                                    keys.newId(),
                                    ApiKeyTerms.lasting("First publishable key", ApiKeyType.PUBLISHABLE))));
                }));
    }

    private void provision(
            LedgerTransaction write, TenantId id, @Nullable OrganizationId organization, Slug slug, String name) {
        ProvisioningSteps.begin(
                write,
                new TenantCommands.Create(
                        id,
                        new Provisioning.Wanted(organization, slug, name, null, false, null),
                        new Saga.Order(mint.id(Saga.ID_PREFIX), null, clock.instant())));
        SagaMove move = write.decide(new SagaCommands.Ask(id)).move();
        while (move != null) {
            Instant startedAt = clock.instant();
            outfitting.prepare(move).accept(write);
            move = write.decide(new SagaCommands.Complete(id, move, startedAt, clock.instant()))
                    .move();
        }
    }

    private UserId createOperator(LedgerTransaction system, Secret passwordHash) {
        UserId id = new UserId(mint.id(UserId.PREFIX));
        Profile profile = new Profile(ADMIN_EMAIL, null, null, "Operator", null, null, null, null, Map.of(), Map.of());
        system.createKeyFor(id);
        system.send(new CreateUser(
                id,
                profile,
                UserState.ACTIVE,
                new VerifiedContacts(true, false),
                system.keep(Owner.user(id), passwordHash),
                false,
                UserSource.FIRST_RUN));
        system.send(new GrantOperator(id));
        return id;
    }
}
