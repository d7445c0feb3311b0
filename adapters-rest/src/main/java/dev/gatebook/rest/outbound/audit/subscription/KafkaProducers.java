package dev.gatebook.rest.outbound.audit.subscription;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.audit.subscription.KafkaTarget;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Keeps a producer for each cluster and account that is in use. A producer blocks while it looks for its topic, so each send has a thread. */
final class KafkaProducers implements AutoCloseable {
    private static final int FIND_MILLIS = 4000;
    private static final int DELIVER_MILLIS = 8000;

    private record Account(KafkaTarget target, @Nullable Secret password) {}

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "kafka-send");
        thread.setDaemon(true);
        return thread;
    });
    private final LoadingCache<Account, Producer<byte[], byte[]>> producers = Caffeine.newBuilder()
            .expireAfterAccess(Duration.ofMinutes(1))
            .scheduler(Scheduler.systemScheduler())
            .executor(Runnable::run)
            .<Account, Producer<byte[], byte[]>>removalListener(
                    (account, producer, cause) -> requireNonNull(producer).close(Duration.ZERO))
            .build(account ->
                    new KafkaProducer<>(settings(account), new ByteArraySerializer(), new ByteArraySerializer()));

    /** Completes once every replica in sync has all of the values. One key puts them on one partition, in order. */
    Mono<Void> send(KafkaTarget target, @Nullable Secret password, String key, List<byte[]> values) {
        return Mono.fromFuture(() -> CompletableFuture.runAsync(
                () -> sendAll(new Account(target, password), key.getBytes(UTF_8), values), threads));
    }

    @Override
    public void close() {
        producers.invalidateAll();
        threads.shutdownNow();
    }

    private void sendAll(Account account, byte[] key, List<byte[]> values) {
        try {
            Producer<byte[], byte[]> producer = producers.get(account);
            // Else each send would wait for it in turn.
            producer.partitionsFor(account.target().topic());
            List<Future<RecordMetadata>> sent = values.stream()
                    .map(value ->
                            producer.send(new ProducerRecord<>(account.target().topic(), key, value)))
                    .toList();
            for (Future<RecordMetadata> each : sent) {
                each.get();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Outbound.Failure("The server is stopping.");
        } catch (ExecutionException | KafkaException | IllegalStateException failure) {
            producers.invalidate(account);
            Throwable cause = requireNonNullElse(failure.getCause(), failure);
            throw new Outbound.Failure(
                    "Kafka did not take the entries: " + cause.getClass().getSimpleName() + ".");
        }
    }

    private static Map<String, Object> settings(Account account) {
        KafkaTarget target = account.target();
        Map<String, Object> settings = new HashMap<>(Map.of(
                ProducerConfig.BOOTSTRAP_SERVERS_CONFIG,
                String.join(",", target.bootstrapServers()),
                ProducerConfig.ACKS_CONFIG,
                "all",
                ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG,
                true,
                ProducerConfig.MAX_BLOCK_MS_CONFIG,
                FIND_MILLIS,
                ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG,
                FIND_MILLIS,
                ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG,
                DELIVER_MILLIS,
                ProducerConfig.MAX_REQUEST_SIZE_CONFIG,
                8 << 20,
                ProducerConfig.ENABLE_METRICS_PUSH_CONFIG,
                false,
                CommonClientConfigs.SECURITY_PROTOCOL_CONFIG,
                (target.saslMechanism() == null ? "" : "SASL_") + (target.tls() ? "SSL" : "PLAINTEXT")));
        if (target.saslMechanism() != null) {
            Class<?> module = target.saslMechanism().equals("PLAIN") ? PlainLoginModule.class : ScramLoginModule.class;
            settings.put(SaslConfigs.SASL_MECHANISM, target.saslMechanism());
            settings.put(
                    SaslConfigs.SASL_JAAS_CONFIG,
                    module.getName() + " required username=" + quoted(target.username()) + " password="
                            + quoted(Value.textOf(account.password())) + ";");
        }
        return settings;
    }

    private static String quoted(@Nullable String text) {
        return "\"" + requireNonNullElse(text, "").replaceAll("[\\\\\"]", "\\\\$0") + "\"";
    }
}
