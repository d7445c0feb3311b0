@import dev.gatebook.rest.inbound.console.view.PageModel
@import dev.gatebook.rest.inbound.console.view.Form
@param PageModel page
@param Form form
!{var sent = page.submissionOf(form); var faulty = sent == null ? null : sent.faulty();}
@if(form.isQuery())
  <form class="filter" method="get">
    @for(var field : form.fields())
      <div>@template.console.field(id = "filter-" + field.name(), field = field, problem = null)</div>
    @endfor
    <button type="submit" class="quiet">${form.button()}</button>
  </form>
@elseif(page.shows(form))
  <details class="card${form.isDangerous() ? " grave" : ""}" open="${!form.isFolded() || sent != null}">
    <summary>${form.title()}</summary>
    <form class="fields" method="post" action="${page.action()}">
      <input type="hidden" name="csrf_token" value="${page.frame().formToken()}">
      <input type="hidden" name="_form" value="${form.id()}">
      @if(form.isOnceOnly())
        <input type="hidden" name="_once" value="${page.console().context().request().id()}">
      @endif
      @if(!form.lead().isEmpty())
        <p class="hint">${form.lead()}</p>
      @endif
      @if(sent != null && sent.problem() != null && faulty == null)
        <p class="note bad" role="alert" tabindex="-1" autofocus>${sent.message()}</p>
      @endif
      @for(var field : form.fields())
        @if(form.isStamped())
          <input type="hidden" name="_was.${field.name()}" value="${sent == null ? field.stamp() : sent.posted().getFirst("_was." + field.name())}">
        @endif
        @template.console.field(id = form.id() + "-" + field.name(), field = sent == null ? field : sent.redrawn(field), problem = field.equals(faulty) ? sent.message() : null)
      @endfor
      <button type="submit" class="${form.isDangerous() ? "danger" : null}">${form.button()}</button>
    </form>
  </details>
@endif
