package dev.gatebook.application.audit.proof;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.key.SigningKeyGenerator;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.key.SigningAlgorithm;
import java.time.Clock;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Proves a tenant's ledger. Checkpoints have a key of their own, which never rotates, so that an old one stays of use. */
@ApplicationService
public final class LedgerProofs {
    private static final VaultRef KEY = new VaultRef("checkpoint-key");
    private static final Refusal NOT_OURS = Refusal.invalid(
            "invalid_checkpoint",
            "checkpoint",
            "was not signed with this tenant's checkpoint key: it is damaged or another tenant's, or the database was set back to before the first checkpoint");

    public record Signed(String checkpoint, long position, String hash, Map<String, Object> publicKey) {}

    private final ChainProofs chains;
    private final CheckpointFormat format;
    private final SigningKeyGenerator generator;
    private final Vault vault;
    private final Ledger ledger;
    private final Clock clock;

    public LedgerProofs(
            ChainProofs chains,
            CheckpointFormat format,
            SigningKeyGenerator generator,
            Vault vault,
            Ledger ledger,
            Clock clock) {
        this.chains = chains;
        this.format = format;
        this.generator = generator;
        this.vault = vault;
        this.ledger = ledger;
        this.clock = clock;
    }

    public Mono<Signed> checkpoint(RequestContext context) {
        Mono<Secret> stored = vault.reveal(context.tenantId(), KEY);
        Mono<Void> make = ledger.run(
                context.origin(),
                transaction -> transaction
                        .vault()
                        .keepUnlessKept(
                                KEY,
                                Owner.TENANT,
                                generator.generate(SigningAlgorithm.ES256).privateJwk()));
        return stored.switchIfEmpty(make.then(stored))
                .zipWith(
                        chains.head(context.tenantId()),
                        (key, head) -> new Signed(
                                format.sign(key, head, context.tenant().issuer(), clock.instant()),
                                head.position(),
                                head.hash(),
                                format.publicJwk(key)));
    }

    public Mono<Verification> verify(TenantId tenant, @Nullable String checkpoint) {
        return checkpoint == null
                ? chains.verify(tenant, null)
                : vault.reveal(tenant, KEY)
                        .mapNotNull(key -> format.read(key, checkpoint.strip()))
                        .filter(earlier -> earlier.chain().equals(tenant))
                        .switchIfEmpty(Mono.error(NOT_OURS))
                        .flatMap(earlier -> chains.verify(tenant, earlier));
    }
}
