@import dev.gatebook.rest.inbound.console.view.Block
@import dev.gatebook.rest.inbound.console.view.PageModel
@param PageModel page
@param Block.Table table
@if(!table.title().isEmpty())
  <h2>${table.title()}</h2>
@endif
@if(table.rows().isEmpty())
  <p class="card empty">${table.whenEmpty()}</p>
@else
  <div class="card rows" tabindex="0" role="region" aria-label="${table.title().isEmpty() ? page.screen().title() : table.title()}">
    <table>
      <thead>
      <tr>
        @for(String heading : table.headings())
          <th scope="col"><span class="${heading.isEmpty() ? "unseen" : null}">${heading.isEmpty() ? "Actions" : heading}</span></th>
        @endfor
      </tr>
      </thead>
      <tbody>
      @for(var row : table.rows())
        <tr>
          @for(var cell : row)
            <td>@template.console.cell(page = page, cell = cell)</td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table>
  </div>
@endif
@if(table.first() != null || table.next() != null)
  <p class="paging">
    @if(table.first() != null)
      <a href="${table.first()}">First page</a>
    @endif
    @if(table.next() != null)
      <a href="${table.next()}" rel="next">Next page</a>
    @endif
  </p>
@endif
