package dev.gatebook.domain.shared.ledger;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The stable name under which an event is stored, which is also its audit entry's type. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Stored {
    String value();

    /** Goes up with each change of shape, together with an {@link Upcaster} from the one before. */
    int revision() default 1;

    /** Whether loading the aggregate may skip every event between the stream's first and this one. */
    boolean restatesStream() default false;

    /** When the event may go after its retention. For a stream, its first event says so, and it goes whole or not at all. */
    PruningStage pruned() default PruningStage.NEVER;
}
