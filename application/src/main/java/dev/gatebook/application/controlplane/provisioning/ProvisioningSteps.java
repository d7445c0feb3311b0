package dev.gatebook.application.controlplane.provisioning;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.key.SigningKey;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.CreateApplication;
import dev.gatebook.domain.directory.staff.StaffMembership;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import dev.gatebook.domain.tenancy.settings.InitializeSettings;
import dev.gatebook.domain.tenancy.tenant.ProvisionRemoved;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.SagaStep;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import dev.gatebook.domain.tenancy.tenant.TenantCommands;
import java.util.function.Consumer;

/** Makes what a new tenant needs, and removes it again. Its scopes and the roles of its staff are code, and need no step. */
@ApplicationService
final class ProvisioningSteps {
    static final Refusal SLUG_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "slug_unavailable", "This slug is taken.", "slug");

    private final SigningKeyGenerator generator;
    private final IdGenerator ids;

    ProvisioningSteps(SigningKeyGenerator generator, IdGenerator ids) {
        this.generator = generator;
        this.ids = ids;
    }

    /** Reserves the slug and opens the tenant's chain. The write is addressed to the chain that records the life cycle. */
    static void begin(LedgerTransaction transaction, TenantCommands.Create request) {
        transaction.require(new TenantSlugFree(request.wanted().slug()), SLUG_TAKEN);
        transaction.on(request.tenantId()).openChain();
        transaction.send(request);
    }

    /** Making a key takes a while, so this is not for an event loop. */
    Consumer<LedgerTransaction> prepare(SagaMove move) {
        Consumer<LedgerTransaction> work =
                move.undo() ? remove(move) : make(move, ((Provisioning) move.saga()).wanted());
        return transaction -> work.accept(transaction.on(move.tenantId()));
    }

    private Consumer<LedgerTransaction> make(SagaMove move, Provisioning.RequestedTenant wanted) {
        return switch (move.step()) {
            case SIGNING_KEY -> {
                SigningKey key = generator.generate(SigningAlgorithm.RS256);
                yield tenant -> key.install(tenant, null);
            }
            case SETTINGS -> {
                InitializeSettings first = new InitializeSettings(move.tenantId(), wanted.slug(), wanted.mfaRequired());
                yield tenant -> tenant.send(move.again() ? new InitializeSettings.Again(first) : first);
            }
            case BUILT_IN_APPLICATION ->
                tenant -> tenant.send(new CreateApplication(
                        new ApplicationId(ids.next(ApplicationId.PREFIX)), ApplicationConfig.builtIn(), null, true));
            case FIRST_STAFF ->
                tenant -> tenant.record(StaffMembership.none(requireNonNull(wanted.firstStaff()))
                        .join(StaffRole.TENANT_ADMIN, null));
            default -> throw new IllegalArgumentException(move.step().value());
        };
    }

    /** The signing key is the only secret of a tenant that was never active. */
    private static Consumer<LedgerTransaction> remove(SagaMove move) {
        return tenant -> {
            tenant.record(new ProvisionRemoved(move.tenantId(), move.step()));
            if (move.step() == SagaStep.SIGNING_KEY) {
                tenant.vault().destroySecretsOf(Owner.TENANT);
            }
        };
    }
}
