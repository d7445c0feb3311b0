package dev.gatebook.rest.inbound.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the templates get. */
public record PageModel(
        ConsoleRequest console,
        Frame frame,
        Screen screen,
        List<Block> results,
        List<Block> blocks,
        @Nullable Submission submission) {

    /** What is around each page. The place is the tenant's name, or that of the control plane. */
    public record Frame(
            String place,
            List<Section> menu,
            @Nullable Section current,
            String person,
            boolean hasFactor,
            String accountUrl,
            String formToken) {}

    public boolean shows(Form form) {
        return form.isQuery() || console.may(form.verb(), form.route());
    }

    /** Null for any form but the one that was posted. */
    public @Nullable Submission submissionOf(Form form) {
        return submission != null && submission.form().id().equals(form.id()) ? submission : null;
    }

    /** The problem of a form that has no place of its own for it. */
    public @Nullable String looseProblem() {
        return submission != null
                        && submission.problem() != null
                        && submission.form().title().isEmpty()
                ? submission.message()
                : null;
    }

    public String action() {
        return console.here("done", "");
    }

    public @Nullable String done() {
        return submission != null
                ? null
                : switch (console.query("done")) {
                    case "patch", "put" -> "Saved.";
                    case "delete" -> "Removed.";
                    case "post" -> "Done.";
                    default -> null;
                };
    }
}
