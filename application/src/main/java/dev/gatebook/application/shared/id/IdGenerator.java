package dev.gatebook.application.shared.id;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.Ulid;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoField;

/** The source of new ids. */
@ApplicationService
public final class IdGenerator {
    private final SecureRandom random = new SecureRandom();
    private final Clock clock;

    public IdGenerator(Clock clock) {
        this.clock = clock;
    }

    /** A prefix and a ULID. Its 12 bits after the milliseconds hold the microseconds, so ids sort by creation. */
    public String next(String prefix) {
        Instant now = clock.instant();
        byte[] drawn = new byte[9];
        random.nextBytes(drawn);
        ByteBuffer bits = ByteBuffer.wrap(drawn);
        int micros = now.get(ChronoField.MICRO_OF_SECOND) % 1000;
        return prefix + Ulid.of(now.toEpochMilli(), (micros << 4) | (bits.get() & 0xF), bits.getLong());
    }
}
