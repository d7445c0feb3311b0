package dev.gatebook.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.audit.backup.RestoreOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RestorationTest {
    private static final Set<String> KEPT = Set.of(
            "binding",
            "browser_pass",
            "central_misses",
            "code_misses",
            "consent_turn",
            "device_polled",
            "factor_uses",
            "familiar",
            "idempotency",
            "import",
            "import_part",
            "mail",
            "moved_in",
            "open_invitations",
            "passkey_challenge",
            "rebuild",
            "recovered_password",
            "session_turn",
            "sms",
            "spent",
            "user_code_attempts");

    @Test
    void eachKindOfSlotIsKnownToBeKeptOrDropped() throws IOException {
        Set<String> kinds = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("application/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("new TransientRecord<>\\(\\s*\"(\\w+)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(found -> kinds.add(found.group(1)));
            }
        }

        assertThat(kinds)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(KEPT.stream(), RestoreOrder.PROOFS.stream())
                        .toList());
    }
}
