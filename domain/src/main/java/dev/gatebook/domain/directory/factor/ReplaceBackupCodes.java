package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import java.time.Instant;
import java.util.List;

public record ReplaceBackupCodes(UserId userId, FactorId factorId, List<Fingerprint> codes, Instant now)
        implements FactorCommand {}
