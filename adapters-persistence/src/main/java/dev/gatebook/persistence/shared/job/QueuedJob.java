package dev.gatebook.persistence.shared.job;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.domain.shared.id.ChainId;
import java.sql.Connection;
import java.time.Instant;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A job to run. It is stored as its ids alone. */
public record QueuedJob(JobKind kind, ChainId chain, String subject) {
    static final String TABLE = "jobs";
    static final JdbcCustomization DIALECT = new PostgreSqlJdbcCustomization(false, false);

    /** Joins the connection's transaction, so the job exists exactly when its cause does. */
    public void enqueue(Connection connection, Instant now) {
        SchedulerClient.Builder.create(new SingleConnectionDataSource(connection, true))
                .tableName(TABLE)
                .jdbcCustomization(DIALECT)
                .build()
                .scheduleIfNotExists(new TaskInstance<Void>(kind.value(), chain.value() + "/" + subject), now);
    }

    static QueuedJob of(JobKind kind, String instanceId) {
        String[] ids = instanceId.split("/", 2);
        return new QueuedJob(kind, ChainId.of(ids[0]), ids[1]);
    }
}
