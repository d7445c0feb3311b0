package dev.gatebook.persistence.shared.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.job.ScheduledTask;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.persistence.shared.database.Database;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Runs due jobs. A failed one is retried with backoff, and one whose node died is taken over within 40 seconds. */
@Component
class JobRunner implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration FIRST_RETRY = Duration.ofSeconds(2);
    private static final int MAX_DOUBLINGS = 8;

    private final Scheduler scheduler;

    JobRunner(Database database, List<Job> jobs, List<ScheduledTask> tasks, Clock clock) {
        this.scheduler = Scheduler.create(
                        database.jdbc(),
                        jobs.stream().<Task<?>>map(JobRunner::task).toList())
                .startTasks(tasks.stream()
                        .map(task -> Tasks.recurring(task.name(), FixedDelay.of(task.interval()))
                                .execute((instance, context) -> task.run()
                                        .contextWrite(Freshness.uncached())
                                        .block()))
                        .toList())
                .clock(clock::instant)
                .tableName(QueuedJob.TABLE)
                .jdbcCustomization(QueuedJob.DIALECT)
                .threads(8)
                .pollUsingLockAndFetch(0.5, 2)
                .pollingInterval(Duration.ofMillis(250))
                .heartbeatInterval(Duration.ofSeconds(5))
                .missedHeartbeatsLimit(6)
                .shutdownMaxWait(Duration.ofSeconds(10))
                .build();
    }

    private static Task<Void> task(Job job) {
        return Tasks.oneTime(job.kind().value())
                .onFailure((failed, queue) -> retry(job, failed, queue))
                .execute((instance, context) -> {
                    QueuedJob queued = QueuedJob.of(job.kind(), instance.getId());
                    // The node that queued the job may have written its subject a moment ago.
                    job.run(queued.chain(), queued.subject())
                            .onErrorComplete(Ledger.CLOSED::equals)
                            .contextWrite(Freshness.uncached())
                            .block();
                });
    }

    private static void retry(Job job, ExecutionComplete failed, ExecutionOperations<Void> queue) {
        int earlierFailures = failed.getExecution().consecutiveFailures;
        if (earlierFailures + 1 < job.maxTries()) {
            queue.reschedule(
                    failed,
                    failed.getTimeDone()
                            .plus(FIRST_RETRY.multipliedBy(1L << Math.min(earlierFailures, MAX_DOUBLINGS))));
        } else {
            LOG.warn(
                    "Gave up on the job {} {} after {} tries",
                    job.kind().value(),
                    failed.getExecution().getId(),
                    job.maxTries());
            queue.remove();
        }
    }

    @Override
    public void start() {
        scheduler.start();
    }

    @Override
    public void stop() {
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }
}
