@import dev.gatebook.rest.inbound.console.view.Block
@import dev.gatebook.rest.inbound.console.view.PageModel
@import dev.gatebook.rest.inbound.console.view.Form
@param PageModel page
@param Block block
@if(block instanceof Block.Table table)
  @template.console.table(page = page, table = table)
@elseif(block instanceof Form form)
  @template.console.form(page = page, form = form)
@elseif(block instanceof Block.Plots plots)
  @template.console.plots(plots = plots)
@elseif(block instanceof Block.Facts facts)
  @if(!facts.title().isEmpty())
    <h2>${facts.title()}</h2>
  @endif
  <dl class="card">
    @for(var fact : facts.facts().entrySet())
      <dt>${fact.getKey()}</dt>
      <dd>@template.console.cell(page = page, cell = fact.getValue())</dd>
    @endfor
  </dl>
@elseif(block instanceof Block.Tools tools)
  <div class="tools">
    @for(var link : tools.links())
      <a href="${link.href()}">${link.text()}</a>
    @endfor
    @for(var button : tools.buttons())
      @template.console.button(page = page, form = button)
    @endfor
  </div>
@elseif(block instanceof Block.Listing listing)
  <section class="card listing">
    <h2>${listing.title()}</h2>
    <button type="button" class="quiet" data-copy aria-label="Copy: ${listing.title()}" hidden>Copy</button>
    @if(!listing.lead().isEmpty())
      <p class="hint">${listing.lead()}</p>
    @endif
    <pre tabindex="0">${listing.text()}</pre>
  </section>
@elseif(block instanceof Block.Note note)
  <p class="note ${note.good() ? "good" : "bad"}" role="${note.good() ? "status" : "alert"}">${note.text()}
    @if(note.link() != null)
      <a href="${note.link().href()}">${note.link().text()}</a>
    @endif
  </p>
@elseif(block instanceof Block.Trail trail)
  <section class="card">
    <h2>${trail.title()}</h2>
    <ol class="trail">
      @for(var hop : trail.hops())
        <li class="${hop.onward().isEmpty() ? "end" : null}">@template.console.cell(page = page, cell = hop.node())<small>${hop.onward()}</small></li>
      @endfor
    </ol>
  </section>
@elseif(block instanceof Block.Steps steps)
  <section class="card">
    <h2>${steps.title()}</h2>
    <ol class="steps">
      @for(var step : steps.steps())
        <li class="${step.style().value()}">${step.text()}</li>
      @endfor
    </ol>
  </section>
@elseif(block instanceof Block.Progress progress)
  <label class="card progress">${progress.label()}: ${progress.done()} of ${progress.total()}
    <progress value="${progress.done()}" max="${Math.max(1, progress.total())}"></progress>
  </label>
@elseif(block instanceof Block.Frame frame)
  <iframe class="card" title="${frame.title()}" src="${frame.url()}" sandbox="allow-same-origin" tabindex="-1"></iframe>
@elseif(block instanceof Block.Upload upload)
  <form class="card fields" method="post" action="${upload.action()}" data-upload>
    <input type="hidden" name="csrf_token" value="${page.frame().formToken()}">
    <label for="file">File</label>
    <input id="file" type="file" accept=".csv,.ndjson,.jsonl,.json,.txt" required>
    <p class="problem" role="alert" hidden></p>
    <progress aria-label="Upload" hidden></progress>
    <noscript><p class="hint">An upload needs JavaScript.</p></noscript>
    <button type="submit">Import</button>
  </form>
@endif
