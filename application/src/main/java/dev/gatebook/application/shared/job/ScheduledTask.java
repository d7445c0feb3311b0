package dev.gatebook.application.shared.job;

import java.time.Duration;
import reactor.core.publisher.Mono;

/** Upkeep that one node of the installation does, again and again. It must be safe to break off. */
public interface ScheduledTask {
    String name();

    /** The pause after each run. */
    Duration interval();

    Mono<Void> run();
}
