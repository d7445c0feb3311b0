package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A password, where the brokers want one, is in the vault. */
public record KafkaTarget(
        @StoredAs("bootstrap_servers") List<String> bootstrapServers,
        @StoredAs("topic") String topic,
        @StoredAs("tls") boolean tls,
        @StoredAs("sasl_mechanism") @Nullable String saslMechanism,
        @StoredAs("username") @Nullable String username) {
    private static final Pattern SERVER = Pattern.compile("([A-Za-z0-9._-]{1,253}|\\[[0-9A-Fa-f:]+]):[1-9][0-9]{0,4}");
    private static final Pattern TOPIC = Pattern.compile("(?!\\.\\.?$)[A-Za-z0-9._-]{1,249}");
    private static final List<String> MECHANISMS = List.of("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512");

    public record Form(
            @Nullable List<String> bootstrapServers,
            @Nullable String topic,
            @Nullable Boolean tls,
            @Nullable String saslMechanism,
            @Nullable String username) {
        KafkaTarget check() {
            List<String> servers = Input.each("kafka.bootstrap_servers", bootstrapServers, 20, String::strip);
            if (servers.isEmpty() || !servers.stream().allMatch(SERVER.asMatchPredicate())) {
                throw Refusal.invalid("kafka.bootstrap_servers", "must list at least one host:port");
            }
            String name = Input.required("kafka.topic", topic);
            if (!TOPIC.matcher(name).matches()) {
                throw Refusal.invalid("kafka.topic", "must be 1 to 249 letters, digits or . _ -");
            }
            String user = Input.optionalLine("kafka.username", username, 256);
            if (saslMechanism == null ? user != null : user == null || !MECHANISMS.contains(saslMechanism)) {
                throw Refusal.invalid(
                        "kafka.sasl_mechanism",
                        "must be one of " + String.join(", ", MECHANISMS) + ", and goes with a username");
            }
            return new KafkaTarget(servers, name, Boolean.TRUE.equals(tls), saslMechanism, user);
        }
    }

    Form asForm() {
        return new Form(bootstrapServers, topic, tls, saslMechanism, username);
    }
}
