<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>AccountList</name>
    <message>
        <source>Search holder or account</source>
        <translation>Buscar titular ou conta</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Accounts: {count}</source>
        <translation>Contas: {count}</translation>
    </message>
</context>
<context>
    <name>AccountMenus</name>
    <message>
        <source>&amp;Account</source>
        <translation>&amp;Conta</translation>
    </message>
    <message>
        <source>F&amp;orm</source>
        <translation>&amp;Formulário</translation>
    </message>
    <message>
        <source>&amp;New account</source>
        <translation>&amp;Nova conta</translation>
    </message>
    <message>
        <source>New account from a sc&amp;an of a cheque…</source>
        <translation>Nova conta a partir da ima&amp;gem de um cheque…</translation>
    </message>
    <message>
        <source>&amp;Change, rename or merge</source>
        <translation>Al&amp;terar, renomear ou unir</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Ne&amp;xt account</source>
        <translation>&amp;Próxima conta</translation>
    </message>
    <message>
        <source>Pre&amp;vious account</source>
        <translation>&amp;Conta anterior</translation>
    </message>
    <message>
        <source>&amp;Print the form…</source>
        <translation>&amp;Imprimir o formulário…</translation>
    </message>
    <message>
        <source>Print the short &amp;form, of one page…</source>
        <translation>Imprimir o formulário &amp;curto, de uma página…</translation>
    </message>
    <message>
        <source>&amp;Load a filled-in form…</source>
        <translation>Carregar um &amp;formulário preenchido…</translation>
    </message>
    <message>
        <source>&amp;Write on the screen</source>
        <translation>&amp;Escrever na tela</translation>
    </message>
    <message>
        <source>&amp;Retire the template, or use it again</source>
        <translation>&amp;Retirar a amostra, ou usá-la de novo</translation>
    </message>
    <message>
        <source>&amp;Erase templates and signatures…</source>
        <translation>Apa&amp;gar amostras e assinaturas…</translation>
    </message>
    <message>
        <source>&amp;Delete the account…</source>
        <translation>E&amp;xcluir a conta…</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nova</translation>
    </message>
    <message>
        <source>Print form</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Load form</source>
        <translation>Carregar</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escrever</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>&amp;Use the box, or leave it out</source>
        <translation>&amp;Usar o campo, ou deixá-lo de fora</translation>
    </message>
    <message>
        <source>&amp;Crop it again</source>
        <translation>Rec&amp;ortar de novo</translation>
    </message>
    <message>
        <source>&amp;Write it again</source>
        <translation>E&amp;screver de novo</translation>
    </message>
    <message>
        <source>U&amp;ndo the last stroke or crop</source>
        <translation>&amp;Desfazer o último traço ou recorte</translation>
    </message>
    <message>
        <source>&amp;Accept the form</source>
        <translation>Acei&amp;tar o formulário</translation>
    </message>
    <message>
        <source>&amp;Discard the form</source>
        <translation>Descartar o for&amp;mulário</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Use or skip</source>
        <translation>Usar ou não</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
</context>
<context>
    <name>AccountModel</name>
    <message>
        <source>Form to accept</source>
        <translation>Formulário a aceitar</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Apagada</translation>
    </message>
    <message>
        <source>Signatures only</source>
        <translation>Só assinaturas</translation>
    </message>
    <message>
        <source>Not enrolled</source>
        <translation>Não cadastrada</translation>
    </message>
</context>
<context>
    <name>AccountStage</name>
    <message>
        <source>Its templates and signatures were erased</source>
        <translation>Suas amostras e assinaturas foram apagadas</translation>
    </message>
    <message>
        <source>Nothing is learned from its cheques until it is enrolled again.</source>
        <translation>Nada é aprendido com seus cheques até que seja cadastrada de novo.</translation>
    </message>
    <message>
        <source>Not enrolled yet</source>
        <translation>Ainda não cadastrada</translation>
    </message>
    <message>
        <source>Print the form, have the customer fill it in, and drop its scans here.
The pages may be askew, upside down or out of order.
For a customer in a hurry, Ctrl+Alt+P prints a form of one page.</source>
        <translation>Imprima o formulário, peça ao cliente que o preencha e solte as imagens aqui.
As páginas podem estar tortas, invertidas ou fora de ordem.
Se o cliente tiver pressa, Ctrl+Alt+P imprime um formulário de uma página.</translation>
    </message>
    <message>
        <source>Change the search, or open a new account with Ctrl+N.</source>
        <translation>Mude a busca, ou abra uma nova conta com Ctrl+N.</translation>
    </message>
    <message>
        <source>No account matches</source>
        <translation>Nenhuma conta corresponde</translation>
    </message>
    <message>
        <source>Open one with Ctrl+N and enrol the customer’s handwriting.
Their cheques are then read against it, and their signature is checked.</source>
        <translation>Abra uma com Ctrl+N e cadastre a caligrafia do cliente.
Seus cheques serão lidos com base nela, e a assinatura será conferida.</translation>
    </message>
    <message>
        <source>There are no accounts</source>
        <translation>Não há contas</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Nova conta</translation>
    </message>
</context>
<context>
    <name>AccountWording</name>
    <message>
        <source>{count} words</source>
        <translation>Palavras: {count}</translation>
    </message>
    <message>
        <source>{count} of {all} words</source>
        <translation>{count} de {all} palavras</translation>
    </message>
    <message>
        <source>Digits: {count}</source>
        <translation>Algarismos: {count}</translation>
    </message>
    <message>
        <source>Signatures: {count}</source>
        <translation>Assinaturas: {count}</translation>
    </message>
    <message>
        <source>Missing: {words}</source>
        <translation>Faltam: {words}</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Retirada</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Formulário</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Caneta</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>Cheque</translation>
    </message>
    <message>
        <source>Cut from {place}; accepted by {operator} on {date}.</source>
        <translation>Recortada de {place}; aceita por {operator} em {date}.</translation>
    </message>
    <message>
        <source>Written on the screen; accepted by {operator} on {date}.</source>
        <translation>Escrita na tela; aceita por {operator} em {date}.</translation>
    </message>
    <message>
        <source>Enrolled from {place} by {operator} on {date}.</source>
        <translation>Cadastrada de {place} por {operator} em {date}.</translation>
    </message>
    <message>
        <source>Learned from {place}, confirmed by {operator} on {date}.</source>
        <translation>Aprendida de {place}, confirmada por {operator} em {date}.</translation>
    </message>
    <message>
        <source>Learned from {place} by {operator} on {date}.</source>
        <translation>Aprendida de {place} por {operator} em {date}.</translation>
    </message>
    <message>
        <source>Also in the shared set.</source>
        <translation>Também no conjunto comum.</translation>
    </message>
    <message>
        <source>Only in the shared set.</source>
        <translation>Só no conjunto comum.</translation>
    </message>
    <message>
        <source>{holder} {number}</source>
        <translation>{holder} {number}</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>De fora</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vazio</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Rasurado</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Ultrapassa</translation>
    </message>
    <message>
        <source>Another word?</source>
        <translation>Outra palavra?</translation>
    </message>
    <message>
        <source>Have the customer write it in the box, with a pen or the mouse.</source>
        <translation>Peça ao cliente que escreva no campo, com caneta ou mouse.</translation>
    </message>
    <message>
        <source>It will be enrolled. Enter goes to the next.</source>
        <translation>Será cadastrado. Enter vai ao próximo.</translation>
    </message>
    <message>
        <source>It will be enrolled. To crop it again, drag around the writing.</source>
        <translation>Será cadastrado. Para recortar de novo, arraste ao redor da escrita.</translation>
    </message>
    <message>
        <source>It will not be enrolled.</source>
        <translation>Não será cadastrado.</translation>
    </message>
    <message>
        <source>Nothing is in the box. Drag around writing that lies outside.</source>
        <translation>Não há nada no campo. Arraste ao redor da escrita que ficou fora.</translation>
    </message>
    <message>
        <source>It looks struck out or blotted, so it will not be enrolled.</source>
        <translation>Parece riscado ou borrado, por isso não será cadastrado.</translation>
    </message>
    <message>
        <source>The writing runs over the edge. Drag around all of it.</source>
        <translation>A escrita passa da borda. Arraste ao redor de toda ela.</translation>
    </message>
    <message>
        <source>It does not read as this word. If it is the word, press Space to use it.</source>
        <translation>Não se lê como esta palavra. Se for ela, tecle Espaço para usá-la.</translation>
    </message>
    <message>
        <source>{count} of {all} boxes are ready.</source>
        <translation>Campos prontos: {count} de {all}.</translation>
    </message>
    <message>
        <source>Flagged and left out: {count}.</source>
        <translation>Marcados e deixados de fora: {count}.</translation>
    </message>
    <message>
        <source>Page {pages} is missing.</source>
        <translation>Falta a página {pages}.</translation>
    </message>
    <message>
        <source>Pages {pages} are missing.</source>
        <translation>Faltam as páginas {pages}.</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>E mais {count}.</translation>
    </message>
    <message>
        <source>{words} and {count} more</source>
        <translation>{words} e mais {count}</translation>
    </message>
</context>
<context>
    <name>AccountsScreen</name>
    <message>
        <source>A form under Accounts has not been accepted.</source>
        <translation>Um formulário em Contas não foi aceito.</translation>
    </message>
    <message>
        <source>Open an account from a scan of a cheque</source>
        <translation>Abrir uma conta a partir da imagem de um cheque</translation>
    </message>
    <message>
        <source>Reading the code line…</source>
        <translation>Lendo a linha de código…</translation>
    </message>
    <message>
        <source>Account {name} goes for good, with its holders, templates and signatures. Its cheques stay, and new ones will be learned from. To stop that, erase it instead.</source>
        <translation>A conta {name} some de vez, com titulares, modelos e assinaturas. Os cheques ficam, e os novos ainda servirão ao aprendizado. Para impedir isso, apague os modelos em vez de excluí-la.</translation>
    </message>
    <message>
        <source>Delete the account?</source>
        <translation>Excluir a conta?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Save the form, to print it</source>
        <translation>Salvar o formulário, para imprimir</translation>
    </message>
    <message>
        <source>Saved {path}. Print it on A4.</source>
        <translation>{path} foi salvo. Imprima em A4.</translation>
    </message>
    <message>
        <source>Load a filled-in form</source>
        <translation>Carregar um formulário preenchido</translation>
    </message>
    <message>
        <source>Reading the form…</source>
        <translation>Lendo o formulário…</translation>
    </message>
    <message>
        <source>Templates and signatures enrolled: {count}.</source>
        <translation>Amostras e assinaturas cadastradas: {count}.</translation>
    </message>
    <message>
        <source>Every template and signature of account {name} goes for good, from the shared set too, and so does any list of issued cheques. The account, its holders and its cheques stay.</source>
        <translation>Todos os modelos e assinaturas da conta {name} saem para sempre, também do conjunto compartilhado, assim como a lista de cheques emitidos, se houver. A conta, os titulares e os cheques ficam.</translation>
    </message>
    <message>
        <source>Erase templates and signatures</source>
        <translation>Apagar amostras e assinaturas</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Templates and signatures erased: {count}.</source>
        <translation>Amostras e assinaturas apagadas: {count}.</translation>
    </message>
    <message>
        <source>Account {name} is deleted.</source>
        <translation>A conta {name} foi excluída.</translation>
    </message>
    <message>
        <source>Choose its language first.</source>
        <translation>Escolha primeiro o idioma.</translation>
    </message>
    <message>
        <source>Left out {problem}.</source>
        <translation>Ficou de fora {problem}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>Nenhum arquivo foi encontrado ali.</translation>
    </message>
    <message>
        <source>Some pages are of account {name}. Open that account to accept them.</source>
        <translation>Havia também páginas da conta {name}, que aguardam nela.</translation>
    </message>
</context>
<context>
    <name>BankDirectory</name>
    <message>
        <source>Bank {code}</source>
        <translation>Banco {code}</translation>
    </message>
    <message>
        <source>Unknown bank</source>
        <translation>Banco desconhecido</translation>
    </message>
    <message>
        <source>Drawn, and not in force</source>
        <translation>Desenhado, mas não em vigor</translation>
    </message>
    <message>
        <source>The site’s own</source>
        <translation>Próprio da unidade</translation>
    </message>
    <message>
        <source>Shipped</source>
        <translation>De fábrica</translation>
    </message>
    <message>
        <source>No layout</source>
        <translation>Sem leiaute</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Dispensar</translation>
    </message>
</context>
<context>
    <name>BatchesPage</name>
    <message>
        <source>Batches</source>
        <translation>Lotes</translation>
    </message>
    <message>
        <source>What would explain the difference</source>
        <translation>O que explicaria a diferença</translation>
    </message>
    <message>
        <source>Cheques of the batch</source>
        <translation>Cheques do lote</translation>
    </message>
    <message>
        <source>Why it is released out of balance</source>
        <translation>Por que é liberado com diferença</translation>
    </message>
    <message>
        <source>it does not balance; to release it so, say why</source>
        <translation>não fecha; para liberá-lo assim, diga por quê</translation>
    </message>
    <message>
        <source>None of the cheques of “{name}” can be changed afterwards. This cannot be undone.</source>
        <translation>Depois, nenhum cheque de “{name}” poderá ser alterado. Isto não pode ser desfeito.</translation>
    </message>
    <message>
        <source>Release the batch?</source>
        <translation>Liberar o lote?</translation>
    </message>
    <message>
        <source>Each import is a batch. Drop scanned cheques on the desk.</source>
        <translation>Cada importação é um lote. Solte os cheques digitalizados na mesa.</translation>
    </message>
    <message>
        <source>There are no batches yet</source>
        <translation>Ainda não há lotes</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Escolha com Ctrl+↑ e Ctrl+↓</translation>
    </message>
    <message>
        <source>Batch {number} · business date {date} · imported by {operator}</source>
        <translation>Lote {number} · data de movimento {date} · importado por {operator}</translation>
    </message>
    <message>
        <source>Release out of balance</source>
        <translation>Liberar com diferença</translation>
    </message>
    <message>
        <source>Release with no slip</source>
        <translation>Liberar sem capa de lote</translation>
    </message>
    <message>
        <source>Why it is released with no slip</source>
        <translation>Por que é liberado sem capa de lote</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>It can be released once every cheque is decided.</source>
        <translation>Poderá ser liberado quando todos os cheques estiverem decididos.</translation>
    </message>
    <message>
        <source>Once it is released, none of its cheques can be changed.</source>
        <translation>Depois de liberado, nenhum de seus cheques pode ser alterado.</translation>
    </message>
    <message>
        <source>Only a supervisor can release a batch that does not balance.</source>
        <translation>Só um supervisor pode liberar um lote que não fecha.</translation>
    </message>
    <message>
        <source>Looking through the other candidates…</source>
        <translation>Procurando entre os outros candidatos…</translation>
    </message>
    <message>
        <source>Enter opens the cheque on the desk. Trust the cheque, not the sum.</source>
        <translation>Enter abre o cheque na mesa. Vale o cheque, não a soma.</translation>
    </message>
    <message>
        <source>No other reading of one or two cheques explains it. Check the slip.</source>
        <translation>Nenhuma outra leitura de um ou dois cheques a explica. Confira a capa de lote.</translation>
    </message>
    <message>
        <source>key the number of cheques, and their total in figures</source>
        <translation>digite a quantidade de cheques e o total em algarismos</translation>
    </message>
</context>
<context>
    <name>BenchMenus</name>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Inspecionar</translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation>A&amp;notar</translation>
    </message>
    <message>
        <source>&amp;Rewire</source>
        <translation>&amp;Religar</translation>
    </message>
    <message>
        <source>&amp;Open images…</source>
        <translation>&amp;Abrir imagens…</translation>
    </message>
    <message>
        <source>Open images</source>
        <translation>Abrir imagens</translation>
    </message>
    <message>
        <source>&amp;Next image</source>
        <translation>&amp;Próxima imagem</translation>
    </message>
    <message>
        <source>Pre&amp;vious image</source>
        <translation>&amp;Imagem anterior</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>Next &amp;field</source>
        <translation>Próximo &amp;campo</translation>
    </message>
    <message>
        <source>&amp;Pin this stage to compare, or unpin it</source>
        <translation>&amp;Fixar esta etapa para comparar, ou soltá-la</translation>
    </message>
    <message>
        <source>Run &amp;every expert</source>
        <translation>Consultar &amp;todos os especialistas</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>Ca&amp;madas</translation>
    </message>
    <message>
        <source>Next p&amp;lot</source>
        <translation>Próximo &amp;gráfico</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Amp&amp;liar</translation>
    </message>
    <message>
        <source>Zoom o&amp;ut</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>Fi&amp;t the field</source>
        <translation>A&amp;justar ao campo</translation>
    </message>
    <message>
        <source>&amp;Save the images as PNG or SVG…</source>
        <translation>&amp;Salvar as imagens como PNG ou SVG…</translation>
    </message>
    <message>
        <source>Save the plot or the &amp;chart…</source>
        <translation>Salvar o gráfico ou o &amp;diagrama…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>D&amp;esfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Refa&amp;zer</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>E&amp;xcluir</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Caixa</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Word cut</source>
        <translation>Palavras</translation>
    </message>
    <message>
        <source>Digit cut</source>
        <translation>Dígitos</translation>
    </message>
    <message>
        <source>Singularity</source>
        <translation>Singularidade</translation>
    </message>
    <message>
        <source>&amp;Transcribe</source>
        <translation>Tra&amp;nscrever</translation>
    </message>
    <message>
        <source>Back to the &amp;stages</source>
        <translation>&amp;Voltar às etapas</translation>
    </message>
    <message>
        <source>Start from the &amp;machine&apos;s marks</source>
        <translation>Partir das marcas da má&amp;quina</translation>
    </message>
    <message>
        <source>Read as &amp;annotated</source>
        <translation>Ler c&amp;omo anotado</translation>
    </message>
    <message>
        <source>Show the &amp;wiring</source>
        <translation>&amp;Mostrar o diagrama</translation>
    </message>
    <message>
        <source>&amp;Take the digit experts apart</source>
        <translation>&amp;Separar os especialistas de dígitos</translation>
    </message>
    <message>
        <source>&amp;Arrange the nodes</source>
        <translation>&amp;Organizar os nós</translation>
    </message>
    <message>
        <source>Start o&amp;ver from the profile&apos;s reader</source>
        <translation>&amp;Recomeçar do leitor do perfil</translation>
    </message>
    <message>
        <source>&amp;Open a wiring…</source>
        <translation>A&amp;brir um diagrama…</translation>
    </message>
    <message>
        <source>&amp;Save the wiring as…</source>
        <translation>Salvar o &amp;diagrama como…</translation>
    </message>
    <message>
        <source>&amp;Make it the profile&apos;s reader of this field</source>
        <translation>&amp;Torná-lo o leitor do perfil para este campo</translation>
    </message>
    <message>
        <source>&amp;Bring back the shipped reader</source>
        <translation>Resta&amp;urar o leitor de fábrica</translation>
    </message>
    <message>
        <source>Click the tip of a {letter}. S gives the next letter.</source>
        <translation>Clique na ponta de um {letter}. S passa à próxima letra.</translation>
    </message>
    <message>
        <source>Open cheques or crops</source>
        <translation>Abrir cheques ou recortes</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Salvar a vista</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>{path} foi salvo</translation>
    </message>
    <message>
        <source>Open a wiring</source>
        <translation>Abrir um diagrama</translation>
    </message>
    <message>
        <source>Opened {path}</source>
        <translation>{path} foi aberto</translation>
    </message>
    <message>
        <source>Save the wiring</source>
        <translation>Salvar o diagrama</translation>
    </message>
    <message>
        <source>Cheques that are read from now on use this wiring.</source>
        <translation>Os cheques lidos daqui em diante usam este diagrama.</translation>
    </message>
    <message>
        <source>The shipped reader is in force again.</source>
        <translation>O leitor de fábrica está de novo em vigor.</translation>
    </message>
</context>
<context>
    <name>BenchScreen</name>
    <message>
        <source>Transcription</source>
        <translation>Transcrição</translation>
    </message>
    <message>
        <source>Drop a cheque, a crop of a field or a folder here, or open an error under Evaluate.</source>
        <translation>Solte aqui um cheque, o recorte de um campo ou uma pasta, ou abra um erro em Avaliar.</translation>
    </message>
    <message>
        <source>At the desk, Ctrl+I brings the open cheque here.</source>
        <translation>Na mesa, Ctrl+I traz para cá o cheque aberto.</translation>
    </message>
    <message>
        <source>Nothing is on the bench</source>
        <translation>Não há nada na bancada</translation>
    </message>
    <message>
        <source>Work on the bench cannot be kept: {cause}.</source>
        <translation>O trabalho na bancada não pode ser guardado: {cause}.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Diagrama</translation>
    </message>
    <message>
        <source>Plots or wiring</source>
        <translation>Gráficos ou diagrama</translation>
    </message>
    <message>
        <source>Reading {file}…</source>
        <translation>Lendo {file}…</translation>
    </message>
    <message>
        <source>If this is a crop, choose its field on the left.</source>
        <translation>Se for um recorte, escolha o campo à esquerda.</translation>
    </message>
    <message>
        <source>Wiring, changed</source>
        <translation>Diagrama, alterado</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>trabalhando…</translation>
    </message>
    <message>
        <source>Candidates of this stage</source>
        <translation>Seus candidatos</translation>
    </message>
    <message>
        <source>Final candidates</source>
        <translation>A leitura</translation>
    </message>
    <message>
        <source>{candidates}; the truth is {truth}</source>
        <translation>{candidates}; o valor correto é {truth}</translation>
    </message>
</context>
<context>
    <name>BoxEditor</name>
    <message>
        <source>The box, enlarged</source>
        <translation>O campo, ampliado</translation>
    </message>
</context>
<context>
    <name>CandidateList</name>
    <message>
        <source>Candidates</source>
        <translation>Candidatos</translation>
    </message>
    <message>
        <source>Malformed: {text}</source>
        <translation>Malformado: {text}</translation>
    </message>
</context>
<context>
    <name>CashLetterDialog</name>
    <message>
        <source>Write a clearing file</source>
        <translation>Gravar um arquivo de compensação</translation>
    </message>
    <message>
        <source>The cleared cheques, for payment</source>
        <translation>Os cheques prontos, para pagamento</translation>
    </message>
    <message>
        <source>The returned cheques, with their reasons</source>
        <translation>Os cheques devolvidos, com os motivos</translation>
    </message>
    <message>
        <source>From routing number</source>
        <translation>Routing number de origem</translation>
    </message>
    <message>
        <source>To routing number</source>
        <translation>Routing number de destino</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Conteúdo</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificação</translation>
    </message>
    <message>
        <source>As in the file that the cheques came in</source>
        <translation>Como no arquivo em que os cheques vieram</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Gravar…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>A routing number has nine digits, the last of which is a check digit.</source>
        <translation>Um routing number tem nove dígitos, e o último é verificador.</translation>
    </message>
</context>
<context>
    <name>Cause</name>
    <message>
        <source>the page is blank</source>
        <translation>a página está em branco</translation>
    </message>
    <message>
        <source>the image is blank</source>
        <translation>a imagem está em branco</translation>
    </message>
    <message>
        <source>its account was erased, so it was not stored</source>
        <translation>a conta foi apagada, por isso a imagem não foi guardada</translation>
    </message>
    <message>
        <source>no cheque found: it has no code line, and neither its lines nor its text are a cheque&apos;s</source>
        <translation>nenhum cheque encontrado: não há linha de código, e nem as linhas nem o texto são de um cheque</translation>
    </message>
    <message>
        <source>the page has more than the limit of {most} cheques</source>
        <translation>a página excede o limite de {most} cheques</translation>
    </message>
    <message>
        <source>cheque {number} of the page is no longer found</source>
        <translation>o cheque {number} da página não é mais encontrado</translation>
    </message>
    <message>
        <source>it is the back of {file}</source>
        <translation>é o verso de {file}</translation>
    </message>
    <message>
        <source>it is the grey view of {file}</source>
        <translation>é a imagem em cinza de {file}</translation>
    </message>
    <message>
        <source>it is hidden; name it to have it read</source>
        <translation>está oculto; indique-o pelo nome para que seja lido</translation>
    </message>
    <message>
        <source>it is a thumbnail; name it to have it read</source>
        <translation>é uma miniatura; indique-a pelo nome para que seja lida</translation>
    </message>
    <message>
        <source>it is a folder of thumbnails; name it to have it read</source>
        <translation>é uma pasta de miniaturas; indique-a pelo nome para que seja lida</translation>
    </message>
    <message>
        <source>the reader failed on this page: {error}</source>
        <translation>o leitor falhou nesta página: {error}</translation>
    </message>
    <message>
        <source>every worker that read this page stopped dead; scan it again</source>
        <translation>todo processo que leu esta página travou; digitalize-a de novo</translation>
    </message>
    <message>
        <source>the PDF is damaged or cut off</source>
        <translation>o PDF está danificado ou truncado</translation>
    </message>
    <message>
        <source>the PDF is protected by a password</source>
        <translation>o PDF está protegido por senha</translation>
    </message>
    <message>
        <source>the image is damaged or cut off</source>
        <translation>a imagem está danificada ou truncada</translation>
    </message>
    <message>
        <source>a template in the database is damaged</source>
        <translation>uma amostra no banco de dados está danificada</translation>
    </message>
    <message>
        <source>the file is larger than the limit of {most} MB</source>
        <translation>o arquivo excede o limite de {most} MB</translation>
    </message>
    <message>
        <source>the file has more than the limit of {most} pages</source>
        <translation>o arquivo excede o limite de {most} páginas</translation>
    </message>
    <message>
        <source>the page is larger than the limit of {most} megapixels</source>
        <translation>a página excede o limite de {most} megapixels</translation>
    </message>
    <message>
        <source>the file is not a JPEG, PNG, TIFF, PDF or other image that can be read</source>
        <translation>o arquivo não é JPEG, PNG, TIFF, PDF nem outra imagem legível</translation>
    </message>
    <message>
        <source>this is not a regular file</source>
        <translation>não é um arquivo comum</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>o arquivo está vazio</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>o arquivo não existe</translation>
    </message>
    <message>
        <source>the file cannot be opened: {cause}</source>
        <translation>não é possível abrir o arquivo: {cause}</translation>
    </message>
    <message>
        <source>the file cannot be read: {cause}</source>
        <translation>não é possível ler o arquivo: {cause}</translation>
    </message>
    <message>
        <source>the file has no page {page}</source>
        <translation>o arquivo não tem a página {page}</translation>
    </message>
    <message>
        <source>the file has changed since it was read</source>
        <translation>o arquivo mudou desde a leitura</translation>
    </message>
    <message>
        <source>the file is in a database that is not open</source>
        <translation>o arquivo está num banco de dados que não está aberto</translation>
    </message>
    <message>
        <source>no scan was found</source>
        <translation>nenhuma digitalização foi encontrada</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Permissão negada</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Arquivo ou pasta inexistente</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Não há espaço no disco</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>Sistema de arquivos somente leitura</translation>
    </message>
    <message>
        <source>{path} cannot be written: {cause}</source>
        <translation>não é possível gravar {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be watched: {cause}</source>
        <translation>não é possível monitorar {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be opened: {cause}</source>
        <translation>não é possível abrir {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} is not a file</source>
        <translation>{path} não é um arquivo</translation>
    </message>
    <message>
        <source>{path} is in use; name a folder that is new or empty</source>
        <translation>{path} está em uso; indique uma pasta nova ou vazia</translation>
    </message>
    <message>
        <source>{path} is the database itself or another of ChequeDesk&apos;s, and would be lost; name another file, or move that one away first</source>
        <translation>{path} é este ou outro banco de dados do ChequeDesk, e seria perdido; indique outro arquivo, ou mova-o antes</translation>
    </message>
    <message>
        <source>{path}, line {line}</source>
        <translation>{path}, linha {line}</translation>
    </message>
    <message>
        <source>{path}, page {page}</source>
        <translation>{path}, página {page}</translation>
    </message>
    <message>
        <source>no file is listed</source>
        <translation>nenhum arquivo está listado</translation>
    </message>
    <message>
        <source>no cheque is listed</source>
        <translation>nenhum cheque está listado</translation>
    </message>
    <message>
        <source>no column is headed &apos;{name}&apos;</source>
        <translation>nenhuma coluna tem o título &apos;{name}&apos;</translation>
    </message>
    <message>
        <source>two columns are headed &apos;{name}&apos;</source>
        <translation>duas colunas têm o título &apos;{name}&apos;</translation>
    </message>
    <message>
        <source>no column is named after a field ({names}); if these are crops, say of which field</source>
        <translation>nenhuma coluna tem o nome de um campo ({names}); se forem recortes, diga de qual campo</translation>
    </message>
    <message>
        <source>the &apos;{name}&apos; column is empty</source>
        <translation>a coluna &apos;{name}&apos; está vazia</translation>
    </message>
    <message>
        <source>these columns are not compared: {names}.</source>
        <translation>estas colunas não são comparadas: {names}.</translation>
    </message>
    <message>
        <source>the row &apos;{text}&apos; was passed over.</source>
        <translation>a linha &apos;{text}&apos; foi ignorada.</translation>
    </message>
    <message>
        <source>this workbook is old or has a password; save it as plain .xlsx</source>
        <translation>a planilha é antiga ou tem senha; salve-a como .xlsx comum</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged; save it again</source>
        <translation>não é uma planilha .xlsx, ou está danificada; salve-a de novo</translation>
    </message>
    <message>
        <source>this is not CSV text; save it as CSV UTF-8</source>
        <translation>não é texto CSV; salve-o como CSV UTF-8</translation>
    </message>
    <message>
        <source>there are more cells than columns; put a comma in quotes</source>
        <translation>há mais células que colunas; ponha as vírgulas entre aspas</translation>
    </message>
    <message>
        <source>the letters of &apos;{text}&apos; were lost; save the list as CSV UTF-8</source>
        <translation>as letras de &apos;{text}&apos; se perderam; salve a lista como CSV UTF-8</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded account {name}; store it as text</source>
        <translation>uma planilha arredondou a conta {name}; guarde-a como texto</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not the number of a page</source>
        <translation>&apos;{text}&apos; não é um número de página</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no cheque number</source>
        <translation>&apos;{text}&apos; não é um número de cheque</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no amount; write it as 1234.50</source>
        <translation>&apos;{text}&apos; não é um valor; escreva-o como 1234.50</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no date; write it as 2016-02-28</source>
        <translation>&apos;{text}&apos; não é uma data; escreva-a como 2016-02-28</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no code line; keep it as text, and the list as CSV UTF-8</source>
        <translation>&apos;{text}&apos; não é uma linha de código; mantenha-a como texto, e a lista como CSV UTF-8</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; in the column &apos;{name}&apos; is neither yes nor no</source>
        <translation>&apos;{text}&apos; na coluna &apos;{name}&apos; não é yes nem no</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no account that a code line of {country} names; write it as `chequedesk read --json` prints it, with its branch</source>
        <translation>&apos;{text}&apos; não é uma conta indicada por uma linha de código de {country}; escreva-a como `chequedesk read --json` a mostra, com a agência</translation>
    </message>
    <message>
        <source>no cheque can be for &apos;{text}&apos;</source>
        <translation>nenhum cheque pode ser de &apos;{text}&apos;</translation>
    </message>
    <message>
        <source>cheque {number} is listed twice, with different values</source>
        <translation>o cheque {number} está listado duas vezes, com valores diferentes</translation>
    </message>
    <message>
        <source>Cheque {number} of account {name} was void, and now is not.</source>
        <translation>O cheque {number} da conta {name} estava cancelado, e agora não está.</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>há aspas não fechadas</translation>
    </message>
    <message>
        <source>the list is larger than the limit of {most} MB</source>
        <translation>a lista excede o limite de {most} MB</translation>
    </message>
    <message>
        <source>a character is not UTF-8 like the rest</source>
        <translation>um caractere não é UTF-8 como os demais</translation>
    </message>
    <message>
        <source>this is not COCO: {error}</source>
        <translation>não é COCO: {error}</translation>
    </message>
    <message>
        <source>this is not XML: {error}</source>
        <translation>não é XML: {error}</translation>
    </message>
    <message>
        <source>this is no saved run: {error}</source>
        <translation>não é uma execução salva: {error}</translation>
    </message>
    <message>
        <source>an annotation is of image {number}, which is not listed</source>
        <translation>uma anotação é da imagem {number}, que não está listada</translation>
    </message>
    <message>
        <source>PAGE XML has no DOCTYPE; take it out</source>
        <translation>PAGE XML não tem DOCTYPE; retire-o</translation>
    </message>
    <message>
        <source>the image is {width} x {height} pixels, and the labels are for {size}</source>
        <translation>a imagem tem {width} x {height} pixels, e os rótulos são para {size}</translation>
    </message>
    <message>
        <source>the name of account {name} is too long for a form&apos;s code</source>
        <translation>o nome da conta {name} é longo demais para o código do formulário</translation>
    </message>
    <message>
        <source>it was printed by another version of ChequeDesk</source>
        <translation>foi impresso por outra versão do ChequeDesk</translation>
    </message>
    <message>
        <source>its code is not that of an enrolment form</source>
        <translation>o código não é de um formulário de cadastro</translation>
    </message>
    <message>
        <source>the code at its top cannot be read; scan it again at 200 dpi or more</source>
        <translation>o código no alto está ilegível; digitalize de novo a 200 dpi ou mais</translation>
    </message>
    <message>
        <source>it is not an enrolment form: it has no corner marks</source>
        <translation>não é um formulário de cadastro: faltam as marcas dos cantos</translation>
    </message>
    <message>
        <source>its corner marks are cut off or covered; scan the whole page</source>
        <translation>as marcas dos cantos estão cortadas ou cobertas; digitalize a página inteira</translation>
    </message>
    <message>
        <source>its corner marks do not line up; scan one page at a time, lying flat</source>
        <translation>as marcas dos cantos não se alinham; digitalize uma página por vez, bem plana</translation>
    </message>
    <message>
        <source>it belongs to account {name}</source>
        <translation>pertence à conta {name}</translation>
    </message>
    <message>
        <source>it was printed for someone who is not a holder of the account</source>
        <translation>foi impresso para alguém que não é titular da conta</translation>
    </message>
    <message>
        <source>it is in {one}, and the account&apos;s language is {other}</source>
        <translation>está em {one}, e o idioma da conta é {other}</translation>
    </message>
    <message>
        <source>it has the words of another version of ChequeDesk; print a new form</source>
        <translation>tem as palavras de outra versão do ChequeDesk; imprima um novo formulário</translation>
    </message>
    <message>
        <source>there is no account {name} in this database</source>
        <translation>não há a conta {name} neste banco de dados</translation>
    </message>
    <message>
        <source>no account can be read in its code line</source>
        <translation>não se lê nenhuma conta na linha de código</translation>
    </message>
    <message>
        <source>account {name} needs a language first</source>
        <translation>a conta {name} precisa antes de um idioma</translation>
    </message>
    <message>
        <source>{name} is a holder already</source>
        <translation>{name} já é titular</translation>
    </message>
    <message>
        <source>account {name} has no list of issued cheques</source>
        <translation>a conta {name} não tem lista de cheques emitidos</translation>
    </message>
    <message>
        <source>that takes the role of {roles}, which {name} does not have</source>
        <translation>isso exige a função {roles}, que {name} não tem</translation>
    </message>
    <message>
        <source>this database has no operator {name}; ask a supervisor</source>
        <translation>este banco de dados não tem o operador {name}; fale com um supervisor</translation>
    </message>
    <message>
        <source>having no password, {name} must log in to the system by that name</source>
        <translation>por não ter senha, {name} deve entrar no sistema com esse nome</translation>
    </message>
    <message>
        <source>too many wrong passwords were given; try again in {seconds} s</source>
        <translation>senhas erradas demais; tente de novo em {seconds} s</translation>
    </message>
    <message>
        <source>the password is wrong</source>
        <translation>a senha está errada</translation>
    </message>
    <message>
        <source>an operator needs a name</source>
        <translation>um operador precisa de um nome</translation>
    </message>
    <message>
        <source>a password needs at least {count} characters</source>
        <translation>uma senha precisa de pelo menos {count} caracteres</translation>
    </message>
    <message>
        <source>somebody must be a supervisor</source>
        <translation>alguém precisa ser supervisor</translation>
    </message>
    <message>
        <source>there is no operator {name}; give them a role first</source>
        <translation>não há o operador {name}; dê-lhe antes uma função</translation>
    </message>
    <message>
        <source>there is an operator {name} already</source>
        <translation>já existe um operador {name}</translation>
    </message>
    <message>
        <source>two keys differ, and only a supervisor may settle that</source>
        <translation>as duas digitações diferem, e só um supervisor pode decidir</translation>
    </message>
    <message>
        <source>others have passwords, so {name} must set one before giving a second key</source>
        <translation>os outros têm senha, então {name} deve criar uma antes de fazer uma segunda digitação</translation>
    </message>
    <message>
        <source>nobody checks their own work</source>
        <translation>ninguém confere o próprio trabalho</translation>
    </message>
    <message>
        <source>a second key needs two operators who are clerks or supervisors</source>
        <translation>a segunda digitação exige dois operadores que sejam conferentes ou supervisores</translation>
    </message>
    <message>
        <source>a second key that differs stays, for a supervisor to settle</source>
        <translation>uma segunda digitação diferente permanece, para um supervisor decidir</translation>
    </message>
    <message>
        <source>this cheque changed while it was open; look at it again</source>
        <translation>este cheque mudou enquanto estava aberto; veja-o de novo</translation>
    </message>
    <message>
        <source>item {number} went out in the {kind} file, and is final until a supervisor reverses it</source>
        <translation>o item {number} saiu no arquivo {kind}, e é definitivo até um supervisor estorná-lo</translation>
    </message>
    <message>
        <source>this item came without an image</source>
        <translation>este item veio sem imagem</translation>
    </message>
    <message>
        <source>its image is not at hand; import it again</source>
        <translation>a imagem não está disponível; importe-o de novo</translation>
    </message>
    <message>
        <source>this page has been taken as a cheque already</source>
        <translation>esta página já foi tomada como cheque</translation>
    </message>
    <message>
        <source>only a supervisor may import under the business date {date}; leave out --today, or have a supervisor import or queue these files</source>
        <translation>só um supervisor pode importar com a data de movimento {date}; omita --today, ou peça a um supervisor que importe ou enfileire estes arquivos</translation>
    </message>
    <message>
        <source>there is no batch {number}</source>
        <translation>não há o lote {number}</translation>
    </message>
    <message>
        <source>a batch has from 1 to {most} cheques</source>
        <translation>um lote tem de 1 a {most} cheques</translation>
    </message>
    <message>
        <source>batch {name} has been released, and is read-only</source>
        <translation>o lote {name} foi liberado, e é somente leitura</translation>
    </message>
    <message>
        <source>batch {name} changed meanwhile; look at it again</source>
        <translation>o lote {name} mudou nesse meio-tempo; veja-o de novo</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}</source>
        <translation>o lote {name} tem cheques sem decisão: {count}</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}, the first of them item {number}</source>
        <translation>o lote {name} tem cheques sem decisão: {count}, o primeiro é o item {number}</translation>
    </message>
    <message>
        <source>batch {name} does not balance; to release it so, say why</source>
        <translation>o lote {name} não bate; para liberá-lo assim, diga o motivo</translation>
    </message>
    <message>
        <source>record {number}</source>
        <translation>registro {number}</translation>
    </message>
    <message>
        <source>the file is cut off in the middle of this record</source>
        <translation>o arquivo está truncado no meio deste registro</translation>
    </message>
    <message>
        <source>the clearing item is cut off</source>
        <translation>o item de compensação está truncado</translation>
    </message>
    <message>
        <source>the clearing file is sound, but holds no cheque</source>
        <translation>o arquivo de compensação está íntegro, mas não contém cheques</translation>
    </message>
    <message>
        <source>it is an X9 file, which takes the profile {one}, not {other}</source>
        <translation>é um arquivo X9, que exige o perfil {one}, não {other}</translation>
    </message>
    <message>
        <source>it is a credit of {amount}, and no cheque</source>
        <translation>é um crédito de {amount}, não um cheque</translation>
    </message>
    <message>
        <source>it is preliminary information of the cheque {line} for {amount}, which is not yet presented</source>
        <translation>é um aviso prévio do cheque {line} de {amount}, ainda não apresentado</translation>
    </message>
    <message>
        <source>it is a notice, of no value, of the return of the cheque {line} for {amount}</source>
        <translation>é um aviso, sem valor, da devolução do cheque {line} de {amount}</translation>
    </message>
    <message>
        <source>item {number} does not fit a record: {error}</source>
        <translation>o item {number} não cabe num registro: {error}</translation>
    </message>
    <message>
        <source>there is no batch {number} with cheques of the profile us</source>
        <translation>não há lote {number} com cheques do perfil us</translation>
    </message>
    <message>
        <source>an X9 file takes cheques of the profile us, and there are none</source>
        <translation>um arquivo X9 exige cheques do perfil us, e não há nenhum</translation>
    </message>
    <message>
        <source>no cheque was returned</source>
        <translation>nenhum cheque foi devolvido</translation>
    </message>
    <message>
        <source>no cheque was cleared</source>
        <translation>nenhum cheque foi liberado</translation>
    </message>
    <message>
        <source>these items are preliminary, or notices; wait for the final file</source>
        <translation>estes itens são preliminares, ou avisos; aguarde o arquivo final</translation>
    </message>
    <message>
        <source>the items of a test file cannot go into one file with real cheques</source>
        <translation>os itens de um arquivo de teste não podem ir no mesmo arquivo que cheques reais</translation>
    </message>
    <message>
        <source>give the routing numbers of the file&apos;s origin and its destination</source>
        <translation>informe os routing numbers da origem e do destino do arquivo</translation>
    </message>
    <message>
        <source>{text} is no routing number</source>
        <translation>{text} não é um routing number</translation>
    </message>
    <message>
        <source>item {number} has no amount; key it on the desk</source>
        <translation>o item {number} não tem valor; digite-o na mesa</translation>
    </message>
    <message>
        <source>item {number} has no code line; key it on the desk</source>
        <translation>o item {number} não tem linha de código; digite-a na mesa</translation>
    </message>
    <message>
        <source>the code line of item {number} is a doubtful reading that nobody has confirmed; open it on the desk, key or confirm its code line, and return it again</source>
        <translation>a linha de código do item {number} é uma leitura duvidosa que ninguém confirmou; abra-o na mesa, digite ou confirme a linha, e devolva-o de novo</translation>
    </message>
    <message>
        <source>there is no item {number} that stands as sent in a clearing file</source>
        <translation>não há item {number} que conste como enviado num arquivo de compensação</translation>
    </message>
    <message>
        <source>say why the cheque is taken back</source>
        <translation>diga por que o cheque é estornado</translation>
    </message>
    <message>
        <source>a verdict was changed while the file was written; write it again</source>
        <translation>uma decisão mudou durante a gravação do arquivo; grave-o de novo</translation>
    </message>
    <message>
        <source>the currency and the order of the date of {country} are fixed</source>
        <translation>a moeda e a ordem da data de {country} são fixas</translation>
    </message>
    <message>
        <source>{text} is not a currency code of ISO 4217, such as GBP</source>
        <translation>{text} não é um código de moeda da ISO 4217, como GBP</translation>
    </message>
    <message>
        <source>a limit for large amounts must not be looser than that for all amounts</source>
        <translation>um limite para valores altos não pode ser mais frouxo que o de todos os valores</translation>
    </message>
    <message>
        <source>no cheque has a verdict yet, and no page is annotated</source>
        <translation>nenhum cheque tem decisão ainda, e nenhuma página está anotada</translation>
    </message>
    <message>
        <source>whole images of the office&apos;s cheques are exported only by a supervisor; a researcher may export the format crops</source>
        <translation>só um supervisor exporta as imagens inteiras dos cheques; um pesquisador pode exportar o formato crops</translation>
    </message>
    <message>
        <source>the expert {name} does not read {fields}</source>
        <translation>o especialista {name} não lê {fields}</translation>
    </message>
    <message>
        <source>this curve is not of the reader that the desk uses</source>
        <translation>esta curva não é do leitor que a mesa usa</translation>
    </message>
    <message>
        <source>the run has not one reading for each example</source>
        <translation>a execução não tem uma leitura para cada exemplo</translation>
    </message>
    <message>
        <source>the thresholds were changed meanwhile; look at the curve again</source>
        <translation>os limiares mudaram nesse meio-tempo; veja a curva de novo</translation>
    </message>
    <message>
        <source>the site has no layout {name} of its own</source>
        <translation>o local não tem um leiaute próprio {name}</translation>
    </message>
    <message>
        <source>the name {name} is taken by {owner}</source>
        <translation>o nome {name} já é usado por {owner}</translation>
    </message>
    <message>
        <source>the amount was transcribed otherwise meanwhile; cut the digits again</source>
        <translation>o valor foi transcrito de outro modo nesse meio-tempo; recorte os dígitos de novo</translation>
    </message>
    <message>
        <source>a digit of an amount can only be made another digit</source>
        <translation>um dígito de um valor só pode virar outro dígito</translation>
    </message>
    <message>
        <source>a template was changed or removed meanwhile</source>
        <translation>uma amostra foi alterada ou removida nesse meio-tempo</translation>
    </message>
    <message>
        <source>learning was cancelled</source>
        <translation>o aprendizado foi cancelado</translation>
    </message>
    <message>
        <source>the learned state was changed meanwhile; learn again</source>
        <translation>o estado aprendido mudou nesse meio-tempo; aprenda de novo</translation>
    </message>
    <message>
        <source>{path} is the database itself</source>
        <translation>{path} é o próprio banco de dados</translation>
    </message>
    <message>
        <source>{path} is the database itself; choose another file</source>
        <translation>{path} é o próprio banco de dados; escolha outro arquivo</translation>
    </message>
    <message>
        <source>{path} fails its audit, so it was not restored: {cause}</source>
        <translation>{path} falha na auditoria, por isso não foi restaurado: {cause}</translation>
    </message>
    <message>
        <source>{path} holds nothing, so it was not restored</source>
        <translation>{path} não contém nada, por isso não foi restaurado</translation>
    </message>
    <message>
        <source>{path} is not empty, so nothing was copied</source>
        <translation>{path} não está vazio, por isso nada foi copiado</translation>
    </message>
    <message>
        <source>there is no database at {path}</source>
        <translation>não há banco de dados em {path}</translation>
    </message>
    <message>
        <source>{path} is not a ChequeDesk database</source>
        <translation>{path} não é um banco de dados do ChequeDesk</translation>
    </message>
    <message>
        <source>{path} was made by a newer ChequeDesk; upgrade to open it</source>
        <translation>{path} foi criado por um ChequeDesk mais novo; atualize para abri-lo</translation>
    </message>
    <message>
        <source>{path} is locked by another program; try again when that has finished</source>
        <translation>{path} está bloqueado por outro programa; tente de novo quando ele terminar</translation>
    </message>
    <message>
        <source>{path} cannot be opened; check the path and its permissions</source>
        <translation>não é possível abrir {path}; confira o caminho e as permissões</translation>
    </message>
    <message>
        <source>{path} is damaged; restore it from a backup</source>
        <translation>{path} está danificado; restaure-o de um backup</translation>
    </message>
    <message>
        <source>{path} cannot grow because the disk is full</source>
        <translation>{path} não pode crescer porque o disco está cheio</translation>
    </message>
    <message>
        <source>{path} cannot be read or written; its disk may be full, failing or gone</source>
        <translation>não é possível ler nem gravar {path}; o disco pode estar cheio, com defeito ou ausente</translation>
    </message>
    <message>
        <source>{path} is read-only</source>
        <translation>{path} é somente leitura</translation>
    </message>
    <message>
        <source>{path} does not allow that to this database user</source>
        <translation>{path} não permite isso a este usuário do banco de dados</translation>
    </message>
    <message>
        <source>{path} refused a part of the change</source>
        <translation>{path} recusou uma parte da alteração</translation>
    </message>
    <message>
        <source>{path} refused: {error}</source>
        <translation>{path} recusou: {error}</translation>
    </message>
    <message>
        <source>{path} cannot be reached: {error}</source>
        <translation>{path} está inacessível: {error}</translation>
    </message>
    <message>
        <source>the connection to {path} was lost</source>
        <translation>a conexão com {path} foi perdida</translation>
    </message>
    <message>
        <source>{path} must be created with the encoding UTF8</source>
        <translation>{path} deve ser criado com a codificação UTF8</translation>
    </message>
    <message>
        <source>{scheme}:// databases are not supported; give a file or postgresql://</source>
        <translation>bancos de dados {scheme}:// não são aceitos; informe um arquivo ou postgresql://</translation>
    </message>
    <message>
        <source>the scan is gone; the database may have been restored</source>
        <translation>a digitalização sumiu; o banco de dados pode ter sido restaurado</translation>
    </message>
    <message>
        <source>what was open is gone; the database may have been restored</source>
        <translation>o que estava aberto sumiu; o banco de dados pode ter sido restaurado</translation>
    </message>
</context>
<context>
    <name>ChangePasswordDialog</name>
    <message>
        <source>Present password, if you have one</source>
        <translation>Senha atual, se tiver</translation>
    </message>
    <message>
        <source>Change my password</source>
        <translation>Alterar minha senha</translation>
    </message>
</context>
<context>
    <name>ChecklistModel</name>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconhecido</translation>
    </message>
    <message>
        <source>To be keyed</source>
        <translation>A digitar</translation>
    </message>
    <message>
        <source>Being changed</source>
        <translation>Em alteração</translation>
    </message>
    <message>
        <source>Keyed</source>
        <translation>Digitado</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Conferido</translation>
    </message>
</context>
<context>
    <name>ChecksPage</name>
    <message>
        <source>Highest risk</source>
        <translation>Risco máximo</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Não definida</translation>
    </message>
    <message>
        <source>From the amount</source>
        <translation>A partir do valor</translation>
    </message>
    <message>
        <source>Stop from</source>
        <translation>Reter a partir de</translation>
    </message>
    <message>
        <source>Any amount</source>
        <translation>Qualquer valor</translation>
    </message>
    <message>
        <source>Issued cheques (Positive Pay)</source>
        <translation>Cheques emitidos (Positive Pay)</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Conta</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Cheques</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Última alteração</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>The cheques of account {account} will no longer be compared with a list.</source>
        <translation>Os cheques da conta {account} não serão mais comparados com uma lista.</translation>
    </message>
    <message>
        <source>Withdraw the list</source>
        <translation>Retirar a lista</translation>
    </message>
    <message>
        <source>Choose an account’s list first.</source>
        <translation>Escolha primeiro a lista de uma conta.</translation>
    </message>
    <message>
        <source>All amounts</source>
        <translation>Todos os valores</translation>
    </message>
    <message>
        <source>Stricter limits for large amounts</source>
        <translation>Limites mais rígidos para valores altos</translation>
    </message>
    <message>
        <source>An amount needs no person if the chance that it is wrong is at most this, such as 1/500. Most accepted amounts are far safer than the limit. Enter sets it.</source>
        <translation>Um valor dispensa uma pessoa se a chance de estar errado não passar desta, como 1/500. A maioria dos valores aceitos é bem mais segura que o limite. Enter o define.</translation>
    </message>
    <message>
        <source>Another ink in the amount stops a cheque from this amount on. Under it, that is only a warning. Enter sets it.</source>
        <translation>Outra tinta no valor retém o cheque a partir deste valor. Abaixo dele, é só um aviso. Enter o define.</translation>
    </message>
    <message>
        <source>A cheque of these accounts stops if it is void or not on the list, or if its amount, date or payee differs. To add a list, press Ctrl+Shift+L.</source>
        <translation>Um cheque destas contas é retido se estiver cancelado ou fora da lista, ou se o valor, a data ou o favorecido diferirem. Para incluir uma lista, tecle Ctrl+Shift+L.</translation>
    </message>
    <message>
        <source>Risk of a wrong amount</source>
        <translation>Risco de valor errado</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>Segunda caneta</translation>
    </message>
    <message>
        <source>Checks on the cheques of {country}</source>
        <translation>Verificações dos cheques: {country}</translation>
    </message>
    <message>
        <source>No risk is set, so amounts are judged by fixed scores.</source>
        <translation>Nenhum risco foi definido; os valores são julgados por pontuações fixas.</translation>
    </message>
    <message>
        <source>key each risk as 1/500 or 0.2%, at most 1/10, and each amount in figures</source>
        <translation>digite cada risco como 1/500 ou 0,2%, no máximo 1/10, e cada valor em algarismos</translation>
    </message>
    <message>
        <source>key the amount in figures, or leave it empty</source>
        <translation>digite o valor em algarismos, ou deixe vazio</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>Isto vale para os cheques lidos de agora em diante.</translation>
    </message>
</context>
<context>
    <name>ChequeSides</name>
    <message>
        <source>Back of the cheque</source>
        <translation>Verso do cheque</translation>
    </message>
    <message>
        <source>Front of the cheque, in grey</source>
        <translation>Frente do cheque, em cinza</translation>
    </message>
</context>
<context>
    <name>ChequeView</name>
    <message>
        <source>Cheque image</source>
        <translation>Imagem do cheque</translation>
    </message>
</context>
<context>
    <name>ChoicePanel</name>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
</context>
<context>
    <name>ComparisonPane</name>
    <message>
        <source>The run to compare with</source>
        <translation>A rodada com que comparar</translation>
    </message>
    <message>
        <source>The two runs</source>
        <translation>As duas rodadas</translation>
    </message>
    <message>
        <source>Change something and run again, to see what it did.</source>
        <translation>Mude algo e rode de novo, para ver o efeito.</translation>
    </message>
    <message>
        <source>The two have no example in common.</source>
        <translation>As duas não têm exemplos em comum.</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>A outra</translation>
    </message>
    <message>
        <source>This one</source>
        <translation>Esta</translation>
    </message>
    <message>
        <source>No example changed.</source>
        <translation>Nenhum exemplo mudou.</translation>
    </message>
    <message>
        <source>That is within chance</source>
        <translation>Isso cabe no acaso</translation>
    </message>
    <message>
        <source>This one is better</source>
        <translation>Esta é melhor</translation>
    </message>
    <message>
        <source>This one is worse</source>
        <translation>Esta é pior</translation>
    </message>
    <message>
        <source>Became right: {gained}. Became wrong: {lost}. {judgement} (p = {p:.2g}).</source>
        <translation>Ficaram certos: {gained}. Ficaram errados: {lost}. {judgement} (p = {p:.2g}).</translation>
    </message>
</context>
<context>
    <name>ConfusionPane</name>
    <message>
        <source>Confusion matrix</source>
        <translation>Matriz de confusão</translation>
    </message>
    <message>
        <source>A row is what is written, and a column what it was read as.</source>
        <translation>A linha é o que está escrito, e a coluna, como foi lido.</translation>
    </message>
    <message>
        <source>No example is in this cell.</source>
        <translation>Nenhum exemplo nesta célula.</translation>
    </message>
</context>
<context>
    <name>ConventionsCard</name>
    <message>
        <source>Currency</source>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Não definida</translation>
    </message>
    <message>
        <source>Order of the date</source>
        <translation>Ordem da data</translation>
    </message>
    <message>
        <source>Not set: a person decides what 5/6 means</source>
        <translation>Não definida: uma pessoa decide o que 5/6 significa</translation>
    </message>
    <message>
        <source>Day first: 5/6 is the 5th of June</source>
        <translation>Dia primeiro: 5/6 é 5 de junho</translation>
    </message>
    <message>
        <source>Month first: 5/6 is the 6th of May</source>
        <translation>Mês primeiro: 5/6 é 6 de maio</translation>
    </message>
    <message>
        <source>The currency is a code of three letters, such as GBP. Enter sets it.</source>
        <translation>A moeda é um código de três letras, como GBP. Enter a define.</translation>
    </message>
    <message>
        <source>Your country’s cheques</source>
        <translation>Os cheques do seu país</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>Isto vale para os cheques lidos de agora em diante.</translation>
    </message>
</context>
<context>
    <name>CountryOffer</name>
    <message>
        <source>Read as a cheque of {country}.</source>
        <translation>Lido como cheque de: {country}.</translation>
    </message>
    <message>
        <source>This has the code line of {country}. {key} reads it as such a cheque.</source>
        <translation>A linha de código é de: {country}. {key} o lê como tal.</translation>
    </message>
    <message>
        <source>This names the currency of {country}. {key} reads it as such a cheque.</source>
        <translation>A moeda indicada é de: {country}. {key} o lê como tal.</translation>
    </message>
</context>
<context>
    <name>CurveChart</name>
    <message>
        <source>The error against the read rate</source>
        <translation>O erro em função da taxa de leitura</translation>
    </message>
    <message>
        <source>Accepted, % of all</source>
        <translation>Aceitos, % do total</translation>
    </message>
    <message>
        <source>Wrong, % of those accepted</source>
        <translation>Errados, % dos aceitos</translation>
    </message>
    <message>
        <source>At most, with 95% confidence</source>
        <translation>No máximo, com 95% de confiança</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Em vigor</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Escolhido</translation>
    </message>
</context>
<context>
    <name>DatasetMenu</name>
    <message>
        <source>&amp;Labelled data</source>
        <translation>&amp;Dados rotulados</translation>
    </message>
    <message>
        <source>Export &amp;crops and their lists…</source>
        <translation>&amp;Exportar recortes e suas listas…</translation>
    </message>
    <message>
        <source>Export as &amp;PAGE XML…</source>
        <translation>Exportar &amp;como PAGE XML…</translation>
    </message>
    <message>
        <source>Export as C&amp;OCO…</source>
        <translation>E&amp;xportar como COCO…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>Exportar como {format}…</translation>
    </message>
    <message>
        <source>Import a folder of PAGE &amp;XML or COCO…</source>
        <translation>Importar uma pasta de PAGE &amp;XML ou COCO…</translation>
    </message>
    <message>
        <source>Import a &amp;list of cheques…</source>
        <translation>Importar &amp;uma lista de cheques…</translation>
    </message>
    <message>
        <source>Import a list of c&amp;rops</source>
        <translation>Importar uma &amp;lista de recortes</translation>
    </message>
    <message>
        <source>Let imports over&amp;write annotations</source>
        <translation>Deixar a importação &amp;sobrescrever anotações</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>C&amp;ancelar</translation>
    </message>
    <message>
        <source>Export into a new folder inside</source>
        <translation>Exportar para uma nova pasta dentro de</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Import PAGE XML or COCO</source>
        <translation>Importar PAGE XML ou COCO</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importando</translation>
    </message>
    <message>
        <source>Import a labelled list</source>
        <translation>Importar uma lista rotulada</translation>
    </message>
    <message>
        <source>Pages exported to {path}: {count}.</source>
        <translation>Páginas exportadas para {path}: {count}.</translation>
    </message>
    <message>
        <source>Pages annotated: {added}. Unchanged: {known}.</source>
        <translation>Páginas anotadas: {added}. Sem mudança: {known}.</translation>
    </message>
    <message>
        <source>Left out: {count}. The first is {problem}.</source>
        <translation>De fora: {count}. O primeiro é {problem}.</translation>
    </message>
    <message>
        <source>Stopped: {cause}</source>
        <translation>Interrompido: {cause}</translation>
    </message>
</context>
<context>
    <name>DayPage</name>
    <message>
        <source>The day’s summary</source>
        <translation>O resumo do dia</translation>
    </message>
    <message>
        <source>Save the summary</source>
        <translation>Salvar o resumo</translation>
    </message>
    <message>
        <source>Saved {path}.</source>
        <translation>{path} foi salvo.</translation>
    </message>
</context>
<context>
    <name>DeskMenus</name>
    <message>
        <source>&amp;Cheque</source>
        <translation>&amp;Cheque</translation>
    </message>
    <message>
        <source>&amp;Queue</source>
        <translation>&amp;Fila</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Exibir</translation>
    </message>
    <message>
        <source>&amp;Overlays</source>
        <translation>Ca&amp;madas</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Accept the field; after the last one, confirm</source>
        <translation>Aceitar o campo; após o último, confirmar</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Overrule the objection that is shown</source>
        <translation>Passar pela objeção mostrada</translation>
    </message>
    <message>
        <source>Pick a candidate</source>
        <translation>Escolher um candidato</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Próximo campo</translation>
    </message>
    <message>
        <source>Shift+Tab</source>
        <translation>Shift+Tab</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo anterior</translation>
    </message>
    <message>
        <source>Alt+Arrows</source>
        <translation>Alt+Setas</translation>
    </message>
    <message>
        <source>Move the image</source>
        <translation>Mover a imagem</translation>
    </message>
    <message>
        <source>&amp;Return the cheque…</source>
        <translation>&amp;Devolver o cheque…</translation>
    </message>
    <message>
        <source>&amp;Skip to the next</source>
        <translation>&amp;Pular para o próximo</translation>
    </message>
    <message>
        <source>Go to the &amp;previous</source>
        <translation>Ir para o &amp;anterior</translation>
    </message>
    <message>
        <source>Say &amp;whose cheque it is…</source>
        <translation>Dizer de &amp;quem é o cheque…</translation>
    </message>
    <message>
        <source>This &amp;is a cheque</source>
        <translation>&amp;Isto é um cheque</translation>
    </message>
    <message>
        <source>This is a cheque</source>
        <translation>Isto é um cheque</translation>
    </message>
    <message>
        <source>Read as the &amp;offered country’s</source>
        <translation>Ler conforme o país su&amp;gerido</translation>
    </message>
    <message>
        <source>&amp;Undo the last verdict</source>
        <translation>D&amp;esfazer a última decisão</translation>
    </message>
    <message>
        <source>Re&amp;verse a sent cheque…</source>
        <translation>Es&amp;tornar um cheque enviado…</translation>
    </message>
    <message>
        <source>Back to &amp;keying</source>
        <translation>&amp;Voltar à digitação</translation>
    </message>
    <message>
        <source>Pick a &amp;candidate</source>
        <translation>Escolher um &amp;candidato</translation>
    </message>
    <message>
        <source>Candidate {number}</source>
        <translation>Candidato {number}</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Pular</translation>
    </message>
    <message>
        <source>Return…</source>
        <translation>Devolver…</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>&amp;Histórico</translation>
    </message>
    <message>
        <source>Open its &amp;account</source>
        <translation>Abrir a co&amp;nta dele</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>Abrir na &amp;bancada</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>B&amp;uscar</translation>
    </message>
    <message>
        <source>Choose a &amp;batch</source>
        <translation>Escolher um &amp;lote</translation>
    </message>
    <message>
        <source>&amp;Turn the cheque over</source>
        <translation>V&amp;irar o cheque</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>Cheque i&amp;nteiro</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>M&amp;over</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Para cima</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Para baixo</translation>
    </message>
    <message>
        <source>Each &amp;expert alone</source>
        <translation>Cada especialista &amp;sozinho</translation>
    </message>
    <message>
        <source>&amp;Field boxes</source>
        <translation>Cai&amp;xas dos campos</translation>
    </message>
    <message>
        <source>&amp;Suspect ink</source>
        <translation>Tinta &amp;suspeita</translation>
    </message>
</context>
<context>
    <name>DeskScreen</name>
    <message>
        <source>This cheque was open when the desk stopped. Check what is keyed.</source>
        <translation>Este cheque estava aberto quando o programa parou. Confira o que está digitado.</translation>
    </message>
    <message>
        <source>The code line names account {account}. If it is misread, key it.</source>
        <translation>A linha de código indica a conta {account}. Se foi mal lida, digite-a.</translation>
    </message>
    <message>
        <source>There is no image of this cheque’s back.</source>
        <translation>Não há imagem do verso deste cheque.</translation>
    </message>
    <message>
        <source>Its code line names no account.</source>
        <translation>A linha de código não indica nenhuma conta.</translation>
    </message>
    <message>
        <source>There is nothing of yours to undo.</source>
        <translation>Não há nada seu a desfazer.</translation>
    </message>
    <message>
        <source>Undone: {verdict}</source>
        <translation>Desfeito: {verdict}</translation>
    </message>
    <message>
        <source>Only a cheque that was sent can be reversed.</source>
        <translation>Só um cheque enviado pode ser estornado.</translation>
    </message>
    <message>
        <source>The connection is back. Press Enter to save what you keyed.</source>
        <translation>A conexão voltou. Tecle Enter para salvar o que digitou.</translation>
    </message>
    <message>
        <source>{operator} has this cheque open too. The first verdict holds.</source>
        <translation>{operator} também está com este cheque aberto. Vale a primeira decisão.</translation>
    </message>
    <message>
        <source>The connection to the database is lost. What you keyed is kept: press Enter again when it is back.</source>
        <translation>A conexão com o banco de dados caiu. O que você digitou está guardado: tecle Enter de novo quando ela voltar.</translation>
    </message>
    <message>
        <source>Not saved: {cause}. What you keyed is kept.</source>
        <translation>Não foi salvo: {cause}. O que você digitou está guardado.</translation>
    </message>
</context>
<context>
    <name>DeskStage</name>
    <message>
        <source>Whose cheque?</source>
        <translation>De quem?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>Virar</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>{file}
If this is a cheque, scan it again and import the new file.</source>
        <translation>{file}
Se for um cheque, digitalize-o de novo e importe o novo arquivo.</translation>
    </message>
    <message>
        <source>If this is a cheque, say so with Ctrl+K and key it.</source>
        <translation>Se for um cheque, diga isso com Ctrl+K e digite-o.</translation>
    </message>
    <message>
        <source>{file} was not read</source>
        <translation>{file} não foi lido</translation>
    </message>
    <message>
        <source>{file} is waiting to be read</source>
        <translation>{file} aguarda leitura</translation>
    </message>
    <message>
        <source>A worker will read it. To start one: chequedesk work</source>
        <translation>Um processo de leitura o lerá. Para iniciar um: chequedesk work</translation>
    </message>
    <message>
        <source>This cheque cannot be opened</source>
        <translation>Este cheque não pode ser aberto</translation>
    </message>
    <message>
        <source>The next one that needs you will open here.</source>
        <translation>O próximo que precisar de você abrirá aqui.</translation>
    </message>
    <message>
        <source>Reading the cheques…</source>
        <translation>Lendo os cheques…</translation>
    </message>
    <message>
        <source>A folder, or JPEG, PNG, BMP, TIFF, PDF and X9 files.</source>
        <translation>Uma pasta, ou arquivos JPEG, PNG, BMP, TIFF, PDF e X9.</translation>
    </message>
    <message>
        <source>Drop scanned cheques here</source>
        <translation>Solte aqui os cheques digitalizados</translation>
    </message>
    <message>
        <source>Export the results with Ctrl+E, or drop more cheques here.
Any file that could not be read is under Not read, Ctrl+4.</source>
        <translation>Exporte os resultados com Ctrl+E, ou solte mais cheques aqui.
Os arquivos que não puderam ser lidos estão em Não lidos, Ctrl+4.</translation>
    </message>
    <message>
        <source>Nothing is left to review</source>
        <translation>Não resta nada a conferir</translation>
    </message>
    <message>
        <source>They are open at other desks, or need another person’s key.
The next one that needs you will open here.</source>
        <translation>Estão abertos em outras mesas, ou precisam da digitação de outra pessoa.
O próximo que precisar de você abrirá aqui.</translation>
    </message>
    <message>
        <source>The remaining cheques are with other operators</source>
        <translation>Os demais estão com outros</translation>
    </message>
    <message>
        <source>Change the search, or look under All with Ctrl+5.</source>
        <translation>Mude a busca, ou veja em Todos com Ctrl+5.</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Nada aqui corresponde</translation>
    </message>
    <message>
        <source>Ctrl+1 goes back to the cheques to review.</source>
        <translation>Ctrl+1 volta aos cheques a conferir.</translation>
    </message>
    <message>
        <source>There are none of these</source>
        <translation>Não há nenhum destes</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Account</source>
        <translation>Conta</translation>
    </message>
    <message>
        <source>To merge this account into another, key that one’s name.</source>
        <translation>Para unir esta conta a outra, digite o nome da outra.</translation>
    </message>
    <message>
        <source>Number printed on its cheques</source>
        <translation>Número impresso nos cheques</translation>
    </message>
    <message>
        <source>Optional, to search by</source>
        <translation>Opcional, para a busca</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>To remove a holder, clear the name. Their signatures are retired.</source>
        <translation>Para remover um titular, apague o nome. Suas assinaturas são retiradas.</translation>
    </message>
    <message>
        <source>Everyone who may sign. Each gets boxes on the form.</source>
        <translation>Todos os que podem assinar. Cada um tem campos no formulário.</translation>
    </message>
    <message>
        <source>Account {old} is now {name}.</source>
        <translation>A conta {old} agora é {name}.</translation>
    </message>
    <message>
        <source>Account {old} is merged into {name}.</source>
        <translation>A conta {old} foi unida a {name}.</translation>
    </message>
    <message>
        <source>key the account first</source>
        <translation>digite primeiro a conta</translation>
    </message>
    <message>
        <source>these digits are no code line; one may be missing</source>
        <translation>estes dígitos não são uma linha de código; pode faltar um</translation>
    </message>
    <message>
        <source>Account {name} exists already. It will get the holders, templates and signatures of {old}, which will be deleted. This cannot be undone.</source>
        <translation>A conta {name} já existe. Ela receberá os titulares, modelos e assinaturas de {old}, que será excluída. Isto não pode ser desfeito.</translation>
    </message>
    <message>
        <source>Merge the accounts?</source>
        <translation>Unir as contas?</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Unir</translation>
    </message>
    <message>
        <source>account {name} exists already</source>
        <translation>a conta {name} já existe</translation>
    </message>
    <message>
        <source>Account {name} exists already.</source>
        <translation>A conta {name} já existe.</translation>
    </message>
    <message>
        <source>Account {name} exists already. Saving merges this one into it.</source>
        <translation>A conta {name} já existe. Ao salvar, esta será unida a ela.</translation>
    </message>
    <message>
        <source>Cheques whose code line names {account} are read as this account’s.</source>
        <translation>Os cheques cuja linha de código indica {account} são lidos como desta conta.</translation>
    </message>
    <message>
        <source>Taken as branch and account {account} of a code line. If it is the number printed on the face, no cheque will match: key the whole line at the foot.</source>
        <translation>Entendido como agência e conta {account} de uma linha de código. Se for o número impresso na frente, nenhum cheque vai corresponder: digite toda a linha do rodapé.</translation>
    </message>
    <message>
        <source>Key the digits at the foot of one of its cheques, left to right.</source>
        <translation>Digite os algarismos do rodapé de um de seus cheques, da esquerda para a direita.</translation>
    </message>
    <message>
        <source>No code line names this account, so a clerk must assign its cheques.</source>
        <translation>Nenhuma linha de código a indica, por isso um conferente dirá quais cheques são dela.</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Titular</translation>
    </message>
    <message>
        <source>Another holder</source>
        <translation>Outro titular</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Language of its cheques</source>
        <translation>Idioma de seus cheques</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>Titulares</translation>
    </message>
</context>
<context>
    <name>DisplayNames</name>
    <message>
        <source>Words</source>
        <translation>Extenso</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Algarismos</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mês</translation>
    </message>
    <message>
        <source>As the clearing file states it</source>
        <translation>Como o arquivo de compensação informa</translation>
    </message>
    <message>
        <source>Preliminary</source>
        <translation>Preliminar</translation>
    </message>
    <message>
        <source>Notice of a return</source>
        <translation>Aviso de devolução</translation>
    </message>
    <message>
        <source>Came back unpaid</source>
        <translation>Voltou sem pagamento</translation>
    </message>
    <message>
        <source>No image</source>
        <translation>Sem imagem</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>Rasurado</translation>
    </message>
    <message>
        <source>Not as issued</source>
        <translation>Difere do emitido</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>Segunda caneta</translation>
    </message>
    <message>
        <source>Differs from the stated amount</source>
        <translation>Diferente do valor informado</translation>
    </message>
    <message>
        <source>Differs from the encoded amount</source>
        <translation>Diferente do valor codificado</translation>
    </message>
    <message>
        <source>A second amount</source>
        <translation>Um segundo valor</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>Extenso e algarismos diferem</translation>
    </message>
    <message>
        <source>Words are not an amount</source>
        <translation>O extenso não forma valor</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>Apresentado duas vezes</translation>
    </message>
    <message>
        <source>Presented again</source>
        <translation>Reapresentado</translation>
    </message>
    <message>
        <source>A field is missing</source>
        <translation>Falta algo</translation>
    </message>
    <message>
        <source>Hard to read</source>
        <translation>Difícil de ler</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Sem assinatura</translation>
    </message>
    <message>
        <source>Doubtful signature</source>
        <translation>Assinatura duvidosa</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Prescrito</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>Pré-datado</translation>
    </message>
    <message>
        <source>Presented late</source>
        <translation>Apresentado com atraso</translation>
    </message>
    <message>
        <source>Stale if drawn in this town</source>
        <translation>Prescrito se for da mesma praça</translation>
    </message>
    <message>
        <source>No opinion</source>
        <translation>Sem parecer</translation>
    </message>
    <message>
        <source>No writing found</source>
        <translation>Nenhuma escrita encontrada</translation>
    </message>
    <message>
        <source>No templates of these words</source>
        <translation>Nenhum modelo destas palavras</translation>
    </message>
    <message>
        <source>Not made for this writing</source>
        <translation>Não serve para esta escrita</translation>
    </message>
    <message>
        <source>The scan is too coarse</source>
        <translation>A digitalização tem resolução baixa demais</translation>
    </message>
    <message>
        <source>Its two methods differ on a word</source>
        <translation>Seus dois métodos divergem em uma palavra</translation>
    </message>
    <message>
        <source>A word is out of place</source>
        <translation>Uma palavra está fora do lugar</translation>
    </message>
    <message>
        <source>No allowed value fits</source>
        <translation>Nenhum valor permitido corresponde</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devolvido</translation>
    </message>
    <message>
        <source>Decided meanwhile</source>
        <translation>Decidido nesse meio-tempo</translation>
    </message>
    <message>
        <source>Differs from the reading</source>
        <translation>Diferente da leitura</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Em branco</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Não comparada</translation>
    </message>
    <message>
        <source>Waiting to be read</source>
        <translation>Aguardando leitura</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>A conferir</translation>
    </message>
    <message>
        <source>Needs a second key</source>
        <translation>Falta a segunda digitação</translation>
    </message>
    <message>
        <source>The keys differ</source>
        <translation>As digitações diferem</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceito</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corrigido</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>Devolvido: {reason}</translation>
    </message>
    <message>
        <source>Sent in the forward file</source>
        <translation>Enviado no arquivo de apresentação</translation>
    </message>
    <message>
        <source>Sent in the returns file</source>
        <translation>Enviado no arquivo de devoluções</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconhecido</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Assinado</translation>
    </message>
    <message>
        <source>{file}, page {page}</source>
        <translation>{file}, página {page}</translation>
    </message>
    <message>
        <source>{page}, cheque {position}</source>
        <translation>{page}, cheque {position}</translation>
    </message>
    <message>
        <source>No. {number}</source>
        <translation>Nº {number}</translation>
    </message>
    <message>
        <source>No number</source>
        <translation>Sem número</translation>
    </message>
</context>
<context>
    <name>EvaluationScreen</name>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Rodar</translation>
    </message>
    <message>
        <source>Choose a &amp;list…</source>
        <translation>&amp;Escolher uma lista…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>Save the re&amp;port…</source>
        <translation>&amp;Salvar o relatório…</translation>
    </message>
    <message>
        <source>&amp;Forget this run</source>
        <translation>Esquecer esta &amp;rodada</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Rodadas</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Rodar</translation>
    </message>
    <message>
        <source>Runs and recognition rates</source>
        <translation>Rodadas, e seu reconhecimento</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Evaluate on a list</source>
        <translation>Avaliar em uma lista</translation>
    </message>
    <message>
        <source>Examples read: {count}</source>
        <translation>Exemplos lidos: {count}</translation>
    </message>
    <message>
        <source>Run the readers on the cheques that people have decided, or drop a labelled list here. Cheques that taught the readers are left out.</source>
        <translation>Rode os leitores nos cheques decididos por pessoas, ou solte aqui uma lista rotulada. Os cheques com que os leitores aprenderam ficam de fora.</translation>
    </message>
    <message>
        <source>There are no examples to evaluate</source>
        <translation>Nada em que medir</translation>
    </message>
    <message>
        <source>How well does it read?</source>
        <translation>Quão bem ele lê?</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>Em vigor para os cheques lidos daqui em diante.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Gravando</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Salvo como {path}</translation>
    </message>
</context>
<context>
    <name>EvaluationWording</name>
    <message>
        <source>Amount</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
    <message>
        <source>The desk’s reader</source>
        <translation>O da própria mesa</translation>
    </message>
    <message>
        <source>The bench’s wiring</source>
        <translation>O diagrama da bancada</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>Todos os especialistas</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>As decisões</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>{truth} as {read}</source>
        <translation>{truth} como {read}</translation>
    </message>
    <message>
        <source>Read correctly, but sent to review</source>
        <translation>Lido corretamente, mas enviado à revisão</translation>
    </message>
    <message>
        <source>Wrong, and accepted</source>
        <translation>Errado, e aceito</translation>
    </message>
    <message>
        <source>Wrong, but stopped</source>
        <translation>Errado, mas retido</translation>
    </message>
    <message>
        <source>Right, but doubted</source>
        <translation>Certo, mas em dúvida</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Left out, because templates came from them: {count}.</source>
        <translation>De fora, porque deles vieram amostras: {count}.</translation>
    </message>
    <message>
        <source>Left out, because the readers learned from them: {count}.</source>
        <translation>De fora, porque os leitores aprenderam com eles: {count}.</translation>
    </message>
    <message>
        <source>The readers have learned from a list of this name.</source>
        <translation>Os leitores aprenderam com uma lista com este nome.</translation>
    </message>
    <message>
        <source>No label has a decimal point, so only digits are compared.</source>
        <translation>Nenhum rótulo tem casas decimais, por isso só os algarismos são comparados.</translation>
    </message>
    <message>
        <source>People see the doubtful cheques, which are no fair sample.</source>
        <translation>As pessoas veem os cheques duvidosos, que não são uma amostra justa.</translation>
    </message>
    <message>
        <source>Not read: {count}. The first is {problem}.</source>
        <translation>Não lidos: {count}. O primeiro é {problem}.</translation>
    </message>
</context>
<context>
    <name>ExampleGallery</name>
    <message>
        <source>Open on the bench</source>
        <translation>Abrir na bancada</translation>
    </message>
    <message>
        <source>{value} in the other</source>
        <translation>{value} na outra</translation>
    </message>
    <message>
        <source>the truth is candidate {place}</source>
        <translation>o valor correto é o candidato {place}</translation>
    </message>
</context>
<context>
    <name>ExpertsPanel</name>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>The experts&apos; lists</source>
        <translation>As listas dos especialistas</translation>
    </message>
    <message>
        <source>Each expert alone</source>
        <translation>Cada especialista sozinho</translation>
    </message>
    <message>
        <source>→ opens a list. Esc goes back to keying.</source>
        <translation>→ abre uma lista. Esc volta à digitação.</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>Nada está escrito aqui.</translation>
    </message>
    <message>
        <source>{time:.0f} ms</source>
        <translation>{time:.0f} ms</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>Scans ({patterns});;All files (*)</source>
        <translation>Digitalizações ({patterns});;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Lists ({patterns});;All files (*)</source>
        <translation>Listas ({patterns});;Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>&amp;Importar uma pasta…</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>Importar &amp;arquivos…</translation>
    </message>
    <message>
        <source>Import one &amp;payee’s deposit…</source>
        <translation>Importar o &amp;depósito de um favorecido…</translation>
    </message>
    <message>
        <source>Import a &amp;list of issued cheques…</source>
        <translation>Importar uma &amp;lista de cheques emitidos…</translation>
    </message>
    <message>
        <source>&amp;Cancel the import</source>
        <translation>&amp;Cancelar a importação</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>&amp;Exportar como CSV…</translation>
    </message>
    <message>
        <source>Export as &amp;JSON…</source>
        <translation>Exportar como &amp;JSON…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>Exportar como {format}…</translation>
    </message>
    <message>
        <source>Write an &amp;X9 clearing file…</source>
        <translation>&amp;Gravar um arquivo de compensação X9…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Sair</translation>
    </message>
    <message>
        <source>Import a folder of cheques</source>
        <translation>Importar uma pasta de cheques</translation>
    </message>
    <message>
        <source>Import cheques</source>
        <translation>Importar cheques</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>Não foi importado: {cause}.</translation>
    </message>
    <message>
        <source>Import a list of issued cheques</source>
        <translation>Importar uma lista de cheques emitidos</translation>
    </message>
    <message>
        <source>Issued cheques: {added} new, {changed} changed, {known} already listed.</source>
        <translation>Cheques emitidos: {added} novos, {changed} alterados, {known} já listados.</translation>
    </message>
    <message>
        <source>These were accepted but are not as issued, and are now under review: {items}.</source>
        <translation>Estes foram aceitos, mas diferem do emitido, e agora estão em revisão: {items}.</translation>
    </message>
    <message>
        <source>These were cleared by a person but are not as issued: {items}.</source>
        <translation>Estes foram liberados por uma pessoa, mas diferem do emitido: {items}.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Exported {count} to {path}</source>
        <translation>Exportados para {path}: {count}</translation>
    </message>
    <message>
        <source>There are no American cheques to write.</source>
        <translation>Não há cheques americanos a gravar.</translation>
    </message>
    <message>
        <source>Write a clearing file</source>
        <translation>Gravar um arquivo de compensação</translation>
    </message>
    <message>
        <source>Wrote {path}. Items: {count}, for ${total:,.2f}.</source>
        <translation>{path} foi gravado. Itens: {count}, somando ${total:,.2f}.</translation>
    </message>
    <message>
        <source>This batch is in an earlier file too. Send only one of them.</source>
        <translation>Este lote também está em um arquivo anterior. Envie só um deles.</translation>
    </message>
    <message>
        <source>These have no image of their backs: {items}.</source>
        <translation>Estes não têm imagem do verso: {items}.</translation>
    </message>
    <message>
        <source>These carry no value, and were left out: {items}.</source>
        <translation>Estes não têm valor e ficaram de fora: {items}.</translation>
    </message>
    <message>
        <source>Not exported: {cause}</source>
        <translation>Não foi exportado: {cause}</translation>
    </message>
</context>
<context>
    <name>FindingNames</name>
    <message>
        <source>Cancelling lines</source>
        <translation>Riscos de cancelamento</translation>
    </message>
    <message>
        <source>Cancelling word</source>
        <translation>Palavra de cancelamento</translation>
    </message>
    <message>
        <source>Struck through</source>
        <translation>Riscado</translation>
    </message>
    <message>
        <source>Overwritten</source>
        <translation>Sobrescrito</translation>
    </message>
    <message>
        <source>Written above the line</source>
        <translation>Escrito acima da linha</translation>
    </message>
    <message>
        <source>Another ink</source>
        <translation>Outra tinta</translation>
    </message>
    <message>
        <source>Grey scan: a second pen of the same darkness may be missed.</source>
        <translation>Imagem em cinza: uma segunda caneta do mesmo tom pode escapar.</translation>
    </message>
    <message>
        <source>Black-and-white scan: a second pen will mostly be missed.</source>
        <translation>Imagem em preto e branco: uma segunda caneta quase sempre escapa.</translation>
    </message>
</context>
<context>
    <name>FolderWatcher</name>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>&amp;Monitorar uma pasta…</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>&amp;Parar de monitorar</translation>
    </message>
    <message>
        <source>Watch the scanner’s folder</source>
        <translation>Monitorar a pasta do scanner</translation>
    </message>
    <message>
        <source>Files from the scanner that were not read: {count}.</source>
        <translation>Arquivos do scanner não lidos: {count}.</translation>
    </message>
    <message>
        <source>Cannot watch {name}</source>
        <translation>Não é possível monitorar {name}</translation>
    </message>
    <message>
        <source>Watching {name}</source>
        <translation>Monitorando {name}</translation>
    </message>
</context>
<context>
    <name>FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
</context>
<context>
    <name>FormPanel</name>
    <message>
        <source>Boxes of the form</source>
        <translation>Campos do formulário</translation>
    </message>
</context>
<context>
    <name>FraudCounts</name>
    <message>
        <source>{finding}: {count} of {total}</source>
        <translation>{finding}: {count} de {total}</translation>
    </message>
    <message>
        <source>caught {count} of {total}</source>
        <translation>detectados {count} de {total}</translation>
    </message>
    <message>
        <source>false alarms {count} of {total}</source>
        <translation>alarmes falsos {count} de {total}</translation>
    </message>
    <message>
        <source>not labelled</source>
        <translation>sem rótulos</translation>
    </message>
</context>
<context>
    <name>FraudWording</name>
    <message>
        <source>Cancelled: lines are drawn across the cheque.</source>
        <translation>Cancelado: há riscos sobre o cheque.</translation>
    </message>
    <message>
        <source>Cancelled: the cheque is marked “{word}”.</source>
        <translation>Cancelado: o cheque traz “{word}”.</translation>
    </message>
    <message>
        <source>Altered: the words are struck through.</source>
        <translation>Rasurado: o extenso está riscado.</translation>
    </message>
    <message>
        <source>Altered: the figures are struck through.</source>
        <translation>Rasurado: os algarismos estão riscados.</translation>
    </message>
    <message>
        <source>Altered: the date is struck through.</source>
        <translation>Rasurado: a data está riscada.</translation>
    </message>
    <message>
        <source>Altered: the payee is struck through.</source>
        <translation>Rasurado: o favorecido está riscado.</translation>
    </message>
    <message>
        <source>Altered: the tinted digit is written over another.</source>
        <translation>Rasurado: o algarismo destacado está escrito sobre outro.</translation>
    </message>
    <message>
        <source>Altered: “{text}” is written above the line.</source>
        <translation>Rasurado: “{text}” está escrito acima da linha.</translation>
    </message>
    <message>
        <source>The tinted part is in another ink. Without it, this reads {amount}.</source>
        <translation>A parte destacada está em outra tinta. Sem ela, lê-se {amount}.</translation>
    </message>
    <message>
        <source>This batch is payable to {name}, and the cheque does not seem to be.</source>
        <translation>Este lote é nominal a {name}, e o cheque não parece ser.</translation>
    </message>
    <message>
        <source>The drawer lists the cheques that they issue, and this is not one.</source>
        <translation>O emitente lista os cheques que emite, e este não consta.</translation>
    </message>
    <message>
        <source>The drawer has voided this cheque.</source>
        <translation>O emitente cancelou este cheque.</translation>
    </message>
    <message>
        <source>The drawer issued this cheque for {amount}.</source>
        <translation>O emitente emitiu este cheque no valor de {amount}.</translation>
    </message>
    <message>
        <source>The drawer dated this cheque {date}.</source>
        <translation>O emitente datou este cheque de {date}.</translation>
    </message>
    <message>
        <source>The drawer issued this cheque to {name}. Look for another name, or added words.</source>
        <translation>O emitente emitiu este cheque para {name}. Procure outro nome ou palavras acrescentadas.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>The amounts are hidden until two keys agree.</source>
        <translation>Os valores ficam ocultos até que duas digitações coincidam.</translation>
    </message>
</context>
<context>
    <name>ImagePicker</name>
    <message>
        <source>No image</source>
        <translation>Sem imagem</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>A crop: {field}</source>
        <translation>Um recorte: {field}</translation>
    </message>
    <message>
        <source>Whole cheque: {field}</source>
        <translation>Cheque inteiro: {field}</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palavra</translation>
    </message>
</context>
<context>
    <name>ImportBar</name>
    <message>
        <source>Import progress</source>
        <translation>Progresso da importação</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>Não foi importado: {cause}.</translation>
    </message>
    <message>
        <source>Importing: {count} read</source>
        <translation>Importando, lidos: {count}</translation>
    </message>
    <message>
        <source>Cheques of another country</source>
        <translation>Cheques de outro país</translation>
    </message>
    <message>
        <source>These are clearing files of {country}, and were not imported: {files}.</source>
        <translation>Estes são arquivos de compensação ({country}) e não foram importados: {files}.</translation>
    </message>
    <message>
        <source>Import as {country}</source>
        <translation>Importar como {country}</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>{count} accepted</source>
        <translation>aceitos: {count}</translation>
    </message>
    <message>
        <source>{count} to review</source>
        <translation>{count} a conferir</translation>
    </message>
    <message>
        <source>{count} already imported</source>
        <translation>já importados: {count}</translation>
    </message>
    <message>
        <source>{count} not read</source>
        <translation>não lidos: {count}</translation>
    </message>
    <message>
        <source>{count} skipped</source>
        <translation>ignorados: {count}</translation>
    </message>
    <message>
        <source>Import cancelled. Import the same files again to finish it.</source>
        <translation>Importação cancelada. Importe os mesmos arquivos de novo para concluí-la.</translation>
    </message>
    <message>
        <source>Import finished: {summary}.</source>
        <translation>Importação concluída; {summary}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>Nenhum arquivo foi encontrado ali.</translation>
    </message>
    <message>
        <source>The import stopped: {cause}. Import the same files again to finish it.</source>
        <translation>A importação parou: {cause}. Importe os mesmos arquivos de novo para concluí-la.</translation>
    </message>
</context>
<context>
    <name>Inspector</name>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>No cheque is open.</source>
        <translation>Nenhum cheque está aberto.</translation>
    </message>
    <message>
        <source>The cheque cannot be inspected: {cause}</source>
        <translation>O cheque não pode ser examinado de perto: {cause}</translation>
    </message>
</context>
<context>
    <name>IssuedCard</name>
    <message>
        <source>As issued</source>
        <translation>Como emitido</translation>
    </message>
    <message>
        <source>As issued, and the batch’s payee</source>
        <translation>Como emitido, e no lote</translation>
    </message>
    <message>
        <source>The batch’s payee</source>
        <translation>Favorecido do lote</translation>
    </message>
    <message>
        <source>The cheque differs</source>
        <translation>O cheque difere</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>Confere</translation>
    </message>
    <message>
        <source>Not on the list</source>
        <translation>Fora da lista</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>On the list</source>
        <translation>Na lista</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Progresso</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>foi cancelado</translation>
    </message>
</context>
<context>
    <name>KeyingPanel</name>
    <message>
        <source>Return…</source>
        <translation>Devolver…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>No candidates</source>
        <translation>Sem candidatos</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>Informado</translation>
    </message>
    <message>
        <source>read as “{text}”</source>
        <translation>lido como “{text}”</translation>
    </message>
    <message>
        <source>nothing read</source>
        <translation>nada foi lido</translation>
    </message>
</context>
<context>
    <name>LayerNames</name>
    <message>
        <source>Baselines</source>
        <translation>Linhas de base</translation>
    </message>
    <message>
        <source>Guidelines</source>
        <translation>Linhas-guia</translation>
    </message>
    <message>
        <source>Header lines</source>
        <translation>Linhas de topo</translation>
    </message>
    <message>
        <source>Word cuts</source>
        <translation>Cortes de palavras</translation>
    </message>
    <message>
        <source>Feature grid</source>
        <translation>Grade de características</translation>
    </message>
    <message>
        <source>Basic lines</source>
        <translation>Linhas básicas</translation>
    </message>
    <message>
        <source>Oriented segments</source>
        <translation>Segmentos orientados</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Grafo</translation>
    </message>
    <message>
        <source>Structures</source>
        <translation>Estruturas</translation>
    </message>
    <message>
        <source>Singularities</source>
        <translation>Singularidades</translation>
    </message>
    <message>
        <source>Separators and groups</source>
        <translation>Separadores e grupos</translation>
    </message>
    <message>
        <source>Words of the candidate</source>
        <translation>Palavras do candidato</translation>
    </message>
    <message>
        <source>Graphemes</source>
        <translation>Grafemas</translation>
    </message>
    <message>
        <source>Parts of the date</source>
        <translation>Partes da data</translation>
    </message>
    <message>
        <source>Digit cuts</source>
        <translation>Cortes de dígitos</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>Linhas de texto</translation>
    </message>
</context>
<context>
    <name>LayoutCanvas</name>
    <message>
        <source>The cheque and its fields</source>
        <translation>O cheque e seus campos</translation>
    </message>
</context>
<context>
    <name>LayoutEditor</name>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Bank codes</source>
        <translation>Códigos dos bancos</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>What the field is written on</source>
        <translation>Sobre o que o campo é escrito</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Setas</translation>
    </message>
    <message>
        <source>Move the part</source>
        <translation>Mover a parte</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+setas</translation>
    </message>
    <message>
        <source>Move its lower right corner</source>
        <translation>Mover o canto inferior direito</translation>
    </message>
    <message>
        <source>On the cheque</source>
        <translation>No cheque</translation>
    </message>
    <message>
        <source>&amp;Next part</source>
        <translation>&amp;Próxima parte</translation>
    </message>
    <message>
        <source>&amp;Previous part</source>
        <translation>Parte &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Snap to the print</source>
        <translation>Alinhar ao &amp;impresso</translation>
    </message>
    <message>
        <source>Add a second &amp;line of words</source>
        <translation>Acrescentar &amp;uma segunda linha de extenso</translation>
    </message>
    <message>
        <source>&amp;Mask some print</source>
        <translation>&amp;Mascarar um trecho impresso</translation>
    </message>
    <message>
        <source>&amp;Delete the part</source>
        <translation>&amp;Excluir a parte</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>A&amp;mpliar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Reduzir</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>Cheque i&amp;nteiro</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Desfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refazer</translation>
    </message>
    <message>
        <source>{part}: nothing is printed here</source>
        <translation>{part}: nada está impresso aqui</translation>
    </message>
    <message>
        <source>Masked print {number}</source>
        <translation>Impresso mascarado {number}</translation>
    </message>
    <message>
        <source>{field}, second line</source>
        <translation>{field}, segunda linha</translation>
    </message>
    <message>
        <source>On a line</source>
        <translation>Sobre uma linha</translation>
    </message>
    <message>
        <source>In a ruled box</source>
        <translation>Em uma caixa</translation>
    </message>
    <message>
        <source>In a row of cells</source>
        <translation>Em uma fileira de casas</translation>
    </message>
    <message>
        <source>In an open area</source>
        <translation>Em uma área livre</translation>
    </message>
</context>
<context>
    <name>LayoutWorkspace</name>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Bank codes</source>
        <translation>Códigos dos bancos</translation>
    </message>
    <message>
        <source>Try on its cheques</source>
        <translation>Testar em seus cheques</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>Pôr em vigor</translation>
    </message>
    <message>
        <source>Mask print</source>
        <translation>Mascarar</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Opening {file}…</source>
        <translation>Abrindo {file}…</translation>
    </message>
    <message>
        <source>Drag to draw the chosen part · {file}</source>
        <translation>Arraste para desenhar a parte escolhida · {file}</translation>
    </message>
    <message>
        <source>Open a scan of this bank to draw on.</source>
        <translation>Abra uma imagem deste banco para desenhar sobre ela.</translation>
    </message>
</context>
<context>
    <name>LayoutsScreen</name>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Leiaute</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>&amp;Desenhar</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>Bancos</translation>
    </message>
    <message>
        <source>Open scans…</source>
        <translation>Abrir imagens…</translation>
    </message>
    <message>
        <source>Banks, and their cheques</source>
        <translation>Bancos, e seus cheques</translation>
    </message>
    <message>
        <source>Choose a bank on the left, or open or drop some scans of its cheques. Then correct the fields on one of them, try them on the rest, and put them into force.</source>
        <translation>Escolha um banco à esquerda, ou abra ou solte algumas imagens de seus cheques. Depois corrija os campos em uma delas, teste-os nas demais e ponha-os em vigor.</translation>
    </message>
    <message>
        <source>Teach a new bank</source>
        <translation>Ensinar um novo banco</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Abrindo</translation>
    </message>
    <message>
        <source>Open the cheques of one bank</source>
        <translation>Abrir os cheques de um banco</translation>
    </message>
    <message>
        <source>Open s&amp;cans…</source>
        <translation>&amp;Abrir imagens…</translation>
    </message>
    <message>
        <source>&amp;Try on its cheques</source>
        <translation>&amp;Testar em seus cheques</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;Put into force</source>
        <translation>&amp;Pôr em vigor</translation>
    </message>
    <message>
        <source>&amp;Discard what was drawn</source>
        <translation>&amp;Descartar o que foi desenhado</translation>
    </message>
    <message>
        <source>&amp;Withdraw the site’s layout</source>
        <translation>&amp;Revogar o leiaute da unidade</translation>
    </message>
    <message>
        <source>&amp;Open a layout’s file…</source>
        <translation>Abrir o arquivo de um &amp;leiaute…</translation>
    </message>
    <message>
        <source>Save as a &amp;file…</source>
        <translation>&amp;Salvar como arquivo…</translation>
    </message>
    <message>
        <source>Trying</source>
        <translation>Testando</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>Em vigor para os cheques lidos daqui em diante.</translation>
    </message>
    <message>
        <source>Open a layout</source>
        <translation>Abrir um leiaute</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Salvar o leiaute</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Salvo como {path}</translation>
    </message>
</context>
<context>
    <name>LearnedStateModel</name>
    <message>
        <source>In force</source>
        <translation>Em vigor</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>As shipped</source>
        <translation>De fábrica</translation>
    </message>
    <message>
        <source>Rolled back by {operator}</source>
        <translation>Revertido por {operator}</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Decisões</translation>
    </message>
</context>
<context>
    <name>LearningCurve</name>
    <message>
        <source>Learning curve</source>
        <translation>Curva de aprendizado</translation>
    </message>
    <message>
        <source>Per cent of cheques that were hard to read or whose amounts differed: from {first:.0%} to {last:.0%}</source>
        <translation>Porcentagem de cheques difíceis de ler ou com valores divergentes: de {first:.0%} para {last:.0%}</translation>
    </message>
    <message>
        <source>Cheques read</source>
        <translation>Cheques lidos</translation>
    </message>
</context>
<context>
    <name>LearningScreen</name>
    <message>
        <source>Learning progress</source>
        <translation>Progresso do aprendizado</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>A&amp;prender</translation>
    </message>
    <message>
        <source>From the &amp;verdicts</source>
        <translation>&amp;Com as decisões</translation>
    </message>
    <message>
        <source>From a &amp;list of</source>
        <translation>Com &amp;uma lista de</translation>
    </message>
    <message>
        <source>Amounts in &amp;figures…</source>
        <translation>&amp;Valores em algarismos…</translation>
    </message>
    <message>
        <source>Amounts in &amp;words…</source>
        <translation>Valores &amp;por extenso…</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>&amp;Datas…</translation>
    </message>
    <message>
        <source>Names of &amp;months…</source>
        <translation>&amp;Nomes de meses…</translation>
    </message>
    <message>
        <source>&amp;Single words…</source>
        <translation>Palavras &amp;isoladas…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>C&amp;ancelar</translation>
    </message>
    <message>
        <source>&amp;Roll back</source>
        <translation>&amp;Reverter</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>Estados aprendidos</translation>
    </message>
    <message>
        <source>States of the readers</source>
        <translation>Estados dos leitores</translation>
    </message>
    <message>
        <source>Learn from the verdicts</source>
        <translation>Aprender com as decisões</translation>
    </message>
    <message>
        <source>From a list…</source>
        <translation>Com uma lista…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>The words and the hard digits of each confirmed amount become templates as the clerks work. Learning goes further, and fits the readers themselves to your cheques. It takes a few minutes, measures itself on examples that it sets aside, and keeps only a gain. The desk can be used meanwhile.</source>
        <translation>As palavras e os algarismos difíceis de cada valor confirmado viram amostras enquanto os conferentes trabalham. O aprendizado vai além, e ajusta os próprios leitores aos seus cheques. Leva alguns minutos, mede-se em exemplos que separa e só guarda um ganho. A mesa pode ser usada enquanto isso.</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Aprendizado</translation>
    </message>
    <message>
        <source>Learn from a list of crops</source>
        <translation>Aprender com uma lista de recortes</translation>
    </message>
    <message>
        <source>Learning… {share:.0%}</source>
        <translation>Aprendendo… {share:.0%}</translation>
    </message>
    <message>
        <source>The readers got better. New imports use what was learned.</source>
        <translation>Os leitores melhoraram. As novas importações usam o que foi aprendido.</translation>
    </message>
    <message>
        <source>Nothing got better, so the readers are as they were.</source>
        <translation>Nada melhorou, por isso os leitores ficam como estavam.</translation>
    </message>
    <message>
        <source>There was nothing new to learn from.</source>
        <translation>Não havia nada de novo com que aprender.</translation>
    </message>
    <message>
        <source>New templates of words: {count}.</source>
        <translation>Novas amostras de palavras: {count}.</translation>
    </message>
    <message>
        <source>Files not read: {count}. The first is {problem}.</source>
        <translation>Arquivos não lidos: {count}. O primeiro é {problem}.</translation>
    </message>
    <message>
        <source>The readers are as they were.</source>
        <translation>Os leitores ficam como estavam.</translation>
    </message>
    <message>
        <source>Rolled back to the state before.</source>
        <translation>Revertido ao estado anterior.</translation>
    </message>
    <message>
        <source>Cheques confirmed by a person: {cheques} · Shared templates: {shared}</source>
        <translation>Cheques confirmados por uma pessoa: {cheques} · Amostras comuns: {shared}</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
</context>
<context>
    <name>LimitsCard</name>
    <message>
        <source>Limit in {currency}</source>
        <translation>Limite em {currency}</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>A second person keys the amount blind when it is above the limit, and whenever a clerk overrules both the words and the figures. Enter sets a limit.</source>
        <translation>Uma segunda pessoa digita o valor às cegas quando ele passa do limite, e sempre que um conferente contraria o extenso e os algarismos. Enter define um limite.</translation>
    </message>
    <message>
        <source>Second key</source>
        <translation>Segunda digitação</translation>
    </message>
    <message>
        <source>key the limit in figures, or leave it empty</source>
        <translation>digite o limite em algarismos, ou deixe em branco</translation>
    </message>
    <message>
        <source>There is now no limit in {currency}.</source>
        <translation>Agora não há limite em {currency}.</translation>
    </message>
    <message>
        <source>Amounts above {money} now need a second key.</source>
        <translation>Valores acima de {money} agora exigem segunda digitação.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>{loss} Close again to lose it.</source>
        <translation>{loss} Feche de novo para perdê-lo.</translation>
    </message>
    <message>
        <source>{operator} restored a backup at {time}. Work done after that backup is no longer here, so some cheques may have to be imported or decided again.</source>
        <translation>{operator} restaurou um backup em {time}. O trabalho feito depois dele não está mais aqui; talvez seja preciso importar ou decidir alguns cheques de novo.</translation>
    </message>
    <message>
        <source>Your password is changed.</source>
        <translation>Sua senha foi alterada.</translation>
    </message>
    <message>
        <source>Work is under way, so this change applies at the next start.</source>
        <translation>Há trabalho em andamento, por isso isto muda na próxima abertura.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong. Your verdicts are safe.</source>
        <translation>Ocorreu um erro inesperado. Suas decisões estão a salvo.</translation>
    </message>
    <message>
        <source>It is logged in {path}.</source>
        <translation>Está registrado em {path}.</translation>
    </message>
    <message>
        <source>What you keyed cannot be kept: {cause}.</source>
        <translation>O que você digitou não pode ser guardado: {cause}.</translation>
    </message>
    <message>
        <source>Keying</source>
        <translation>Digitação</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Atalhos de teclado</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Importar uma pasta</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importar arquivos</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atalhos</translation>
    </message>
</context>
<context>
    <name>MeasureTable</name>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Expert</source>
        <translation>Especialista</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Separados</translation>
    </message>
    <message>
        <source>Right before</source>
        <translation>Certos antes</translation>
    </message>
    <message>
        <source>Right after</source>
        <translation>Certos depois</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Mantido</translation>
    </message>
</context>
<context>
    <name>MetricsTable</name>
    <message>
        <source>Top 1</source>
        <translation>Primeiro</translation>
    </message>
    <message>
        <source>The first candidate is right</source>
        <translation>O primeiro candidato está certo</translation>
    </message>
    <message>
        <source>Top 3</source>
        <translation>3 primeiros</translation>
    </message>
    <message>
        <source>The truth is among the first three</source>
        <translation>O valor correto está entre os três primeiros</translation>
    </message>
    <message>
        <source>Top 10</source>
        <translation>10 primeiros</translation>
    </message>
    <message>
        <source>The truth is among the first ten</source>
        <translation>O valor correto está entre os dez primeiros</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>Reconhecidos</translation>
    </message>
    <message>
        <source>Accepted and right, of all</source>
        <translation>Aceitos e certos, do total</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Rejeição</translation>
    </message>
    <message>
        <source>Left to a person, of all</source>
        <translation>Deixados a uma pessoa, do total</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Accepted and wrong, of all</source>
        <translation>Aceitos e errados, do total</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Confiabilidade</translation>
    </message>
    <message>
        <source>Right, of those accepted</source>
        <translation>Certos, dos aceitos</translation>
    </message>
    <message>
        <source>With 95% intervals</source>
        <translation>Com intervalos de 95%</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>{count} of {total}</source>
        <translation>{count} de {total}</translation>
    </message>
</context>
<context>
    <name>NewPasswordForm</name>
    <message>
        <source>New password</source>
        <translation>Nova senha</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Repita-a</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Definir</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>The two passwords differ</source>
        <translation>As duas senhas diferem</translation>
    </message>
</context>
<context>
    <name>OfficeScreen</name>
    <message>
        <source>&amp;Batches</source>
        <translation>&amp;Lotes</translation>
    </message>
    <message>
        <source>The &amp;day</source>
        <translation>O &amp;dia</translation>
    </message>
    <message>
        <source>&amp;People</source>
        <translation>&amp;Pessoas</translation>
    </message>
    <message>
        <source>&amp;Records</source>
        <translation>&amp;Registros</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>&amp;Verificações</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>&amp;Retaguarda</translation>
    </message>
    <message>
        <source>&amp;Next in the list</source>
        <translation>Pró&amp;ximo da lista</translation>
    </message>
    <message>
        <source>Pre&amp;vious in the list</source>
        <translation>&amp;Anterior da lista</translation>
    </message>
    <message>
        <source>Re&amp;lease the batch…</source>
        <translation>&amp;Liberar o lote…</translation>
    </message>
    <message>
        <source>Save the &amp;summary as a PDF…</source>
        <translation>&amp;Salvar o resumo como PDF…</translation>
    </message>
    <message>
        <source>&amp;Find in the records</source>
        <translation>Locali&amp;zar nos registros</translation>
    </message>
    <message>
        <source>Check the &amp;audit record</source>
        <translation>&amp;Verificar a trilha de auditoria</translation>
    </message>
    <message>
        <source>Back &amp;up…</source>
        <translation>&amp;Fazer backup…</translation>
    </message>
    <message>
        <source>R&amp;estore…</source>
        <translation>R&amp;estaurar…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the issued list…</source>
        <translation>Retirar a lista de e&amp;mitidos…</translation>
    </message>
    <message>
        <source>Withdraw the list…</source>
        <translation>Retirar a lista…</translation>
    </message>
    <message>
        <source>Day before</source>
        <translation>Dia anterior</translation>
    </message>
    <message>
        <source>Day after</source>
        <translation>Dia seguinte</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Salvar como PDF</translation>
    </message>
    <message>
        <source>Check the audit record</source>
        <translation>Verificar a trilha de auditoria</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Fazer backup…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
</context>
<context>
    <name>OfficeWording</name>
    <message>
        <source>Released out of balance</source>
        <translation>Liberado com diferença</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Liberado</translation>
    </message>
    <message>
        <source>{count} undecided</source>
        <translation>{count} a decidir</translation>
    </message>
    <message>
        <source>No slip yet</source>
        <translation>Ainda sem capa de lote</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Fechado</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>Com diferença</translation>
    </message>
    <message>
        <source>{state} by {operator}, {time}. It is read-only. {excuse}</source>
        <translation>{state} por {operator}, {time}. É somente leitura. {excuse}</translation>
    </message>
    <message>
        <source>Reason: {why}</source>
        <translation>Motivo: {why}</translation>
    </message>
    <message>
        <source>{cheque} ({file}), for {now}, were left out</source>
        <translation>{cheque} ({file}), de {now}, ficasse de fora</translation>
    </message>
    <message>
        <source>{cheque} ({file}) were for {other}, not {now}</source>
        <translation>{cheque} ({file}) fosse de {other}, e não de {now}</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconhecido</translation>
    </message>
    <message>
        <source>If {changes}</source>
        <translation>Se {changes}</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>, e </translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation>Conferente</translation>
    </message>
    <message>
        <source>Imports, clears, gives second keys and balances</source>
        <translation>Importa, confere, redigita e fecha lotes</translation>
    </message>
    <message>
        <source>Officer</source>
        <translation>Gerente de contas</translation>
    </message>
    <message>
        <source>Opens, enrols and erases accounts</source>
        <translation>Abre, cadastra e apaga contas</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Supervisor</translation>
    </message>
    <message>
        <source>Everything. Only this role settles, exports, sets limits and backs up</source>
        <translation>Tudo; só ele decide divergências, exporta, define limites e faz backup</translation>
    </message>
    <message>
        <source>Researcher</source>
        <translation>Pesquisador</translation>
    </message>
    <message>
        <source>Inspects, annotates, evaluates and fits the readers</source>
        <translation>Inspeciona, anota, avalia e ajusta os leitores</translation>
    </message>
    <message>
        <source>Batch created</source>
        <translation>Lote iniciado</translation>
    </message>
    <message>
        <source>Slip entered</source>
        <translation>Capa de lote digitada</translation>
    </message>
    <message>
        <source>Clearing file written</source>
        <translation>Arquivo de compensação gravado</translation>
    </message>
    <message>
        <source>Sent cheque reversed</source>
        <translation>Cheque enviado estornado</translation>
    </message>
    <message>
        <source>Business date set</source>
        <translation>Data de movimento definida</translation>
    </message>
    <message>
        <source>Setting saved</source>
        <translation>Configuração salva</translation>
    </message>
    <message>
        <source>Roles set</source>
        <translation>Papéis definidos</translation>
    </message>
    <message>
        <source>Password changed</source>
        <translation>Senha alterada</translation>
    </message>
    <message>
        <source>Password’s hash strengthened</source>
        <translation>Hash da senha reforçado</translation>
    </message>
    <message>
        <source>Repeated wrong passwords</source>
        <translation>Senhas erradas repetidas</translation>
    </message>
    <message>
        <source>Account renamed or merged</source>
        <translation>Conta renomeada ou unida</translation>
    </message>
    <message>
        <source>Account deleted</source>
        <translation>Conta excluída</translation>
    </message>
    <message>
        <source>Enrolled</source>
        <translation>Cadastrado</translation>
    </message>
    <message>
        <source>Account erased</source>
        <translation>Conta apagada</translation>
    </message>
    <message>
        <source>Issued cheques listed</source>
        <translation>Cheques emitidos listados</translation>
    </message>
    <message>
        <source>Readers fitted</source>
        <translation>Leitores ajustados</translation>
    </message>
    <message>
        <source>Learning rolled back</source>
        <translation>Aprendizado revertido</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>Backup feito</translation>
    </message>
    <message>
        <source>Kept before a restore</source>
        <translation>Guardado antes de uma restauração</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Restaurado</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Cheques</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Decisões</translation>
    </message>
    <message>
        <source>Cheques sent in clearing files</source>
        <translation>Cheques enviados em arquivos de compensação</translation>
    </message>
    <message>
        <source>Releases of batches</source>
        <translation>Liberações de lotes</translation>
    </message>
    <message>
        <source>Templates and signatures</source>
        <translation>Amostras e assinaturas</translation>
    </message>
    <message>
        <source>Issued cheques</source>
        <translation>Cheques emitidos</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotações</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>Estados aprendidos</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configurações</translation>
    </message>
    <message>
        <source>Changes to operators</source>
        <translation>Alterações de operadores</translation>
    </message>
    <message>
        <source>It holds cheques of several countries, so it cannot balance.</source>
        <translation>Contém cheques de vários países, por isso não pode fechar.</translation>
    </message>
    <message>
        <source>Key the count and the total from the batch’s slip.</source>
        <translation>Digite a quantidade e o total da capa de lote.</translation>
    </message>
    <message>
        <source>It balances so far.</source>
        <translation>Até aqui, fecha.</translation>
    </message>
    <message>
        <source>It balances.</source>
        <translation>Fecha.</translation>
    </message>
    <message>
        <source>Extra cheques: {count}.</source>
        <translation>Cheques a mais: {count}.</translation>
    </message>
    <message>
        <source>Cheques missing: {count}.</source>
        <translation>Cheques faltando: {count}.</translation>
    </message>
    <message>
        <source>The cheques come to {money} more than the slip.</source>
        <translation>Os cheques somam {money} a mais que a capa de lote.</translation>
    </message>
    <message>
        <source>The cheques come to {money} less than the slip.</source>
        <translation>Os cheques somam {money} a menos que a capa de lote.</translation>
    </message>
    <message>
        <source>Under review, and counted as read: {count}.</source>
        <translation>Em conferência, somados como lidos: {count}.</translation>
    </message>
    <message>
        <source>Unread or awaiting a second key, so not in the total: {count}.</source>
        <translation>Não lidos ou à espera de digitação, por isso fora do total: {count}.</translation>
    </message>
    <message>
        <source>Files or pages not read: {count}.</source>
        <translation>Arquivos ou páginas não lidos: {count}.</translation>
    </message>
</context>
<context>
    <name>OwnerPanel</name>
    <message>
        <source>Accounts</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Account or holder</source>
        <translation>Conta ou titular</translation>
    </message>
    <message>
        <source>Read as this account’s</source>
        <translation>Ler como dessa conta</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>{account} is not enrolled</source>
        <translation>{account} não está cadastrada</translation>
    </message>
    <message>
        <source>Search, or choose with ↑ and ↓</source>
        <translation>Busque, ou escolha com ↑ e ↓</translation>
    </message>
    <message>
        <source>Key its branch and account digits</source>
        <translation>Digite os números da agência e da conta</translation>
    </message>
</context>
<context>
    <name>PartSpec</name>
    <message>
        <source>Amount</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>The date is hard to read.</source>
        <translation>A data está difícil de ler.</translation>
    </message>
    <message>
        <source>No date was found.</source>
        <translation>A data não foi encontrada.</translation>
    </message>
    <message>
        <source>There is no date. Key it if you can see one.</source>
        <translation>Não há data. Digite-a, se vir alguma.</translation>
    </message>
    <message>
        <source>Code line</source>
        <translation>Linha de código</translation>
    </message>
    <message>
        <source>The code line is hard to read.</source>
        <translation>A linha de código está difícil de ler.</translation>
    </message>
    <message>
        <source>No code line was found.</source>
        <translation>A linha de código não foi encontrada.</translation>
    </message>
    <message>
        <source>There is no code line. Key it if you can see one.</source>
        <translation>Não há linha de código. Digite-a, se vir alguma.</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>Favorecido</translation>
    </message>
    <message>
        <source>Key the name as it is written</source>
        <translation>Digite o nome como está escrito</translation>
    </message>
    <message>
        <source>The payee is hard to read.</source>
        <translation>O favorecido está difícil de ler.</translation>
    </message>
    <message>
        <source>No payee was found.</source>
        <translation>O favorecido não foi encontrado.</translation>
    </message>
    <message>
        <source>There is no payee. Key the name if you can see one.</source>
        <translation>Não há favorecido. Digite o nome, se vir algum.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Assinatura</translation>
    </message>
    <message>
        <source>The cheque is not signed.</source>
        <translation>O cheque não está assinado.</translation>
    </message>
</context>
<context>
    <name>PasswordDialog</name>
    <message>
        <source>Choose a password</source>
        <translation>Escolha uma senha</translation>
    </message>
    <message>
        <source>Other operators sign in with a password, so {operator} needs one too. Without it, anyone at this computer could work under that name.</source>
        <translation>Outros operadores entram com senha, por isso {operator} também precisa de uma. Sem ela, qualquer pessoa neste computador poderia trabalhar com esse nome.</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
</context>
<context>
    <name>PayeeDialog</name>
    <message>
        <source>Import one payee’s deposit</source>
        <translation>Importar o depósito de um favorecido</translation>
    </message>
    <message>
        <source>A cheque that is payable to anyone else will go to review.</source>
        <translation>Um cheque nominal a outra pessoa irá para revisão.</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>Favorecido</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Escolher a pasta…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Key the payee’s name</source>
        <translation>Digite o nome do favorecido</translation>
    </message>
</context>
<context>
    <name>PeoplePage</name>
    <message>
        <source>Operators</source>
        <translation>Operadores</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nova senha</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Definir</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Their login name on the system, or any name with a password</source>
        <translation>Seu login no sistema, ou qualquer nome com senha</translation>
    </message>
    <message>
        <source>Once one operator has a password, all must have one</source>
        <translation>Se um operador tem senha, todos precisam ter</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Escolha com Ctrl+↑ e Ctrl+↓</translation>
    </message>
    <message>
        <source>There are no operators, so anyone who opens this database may do everything. Adding the first makes you its supervisor.</source>
        <translation>Não há operadores, por isso quem abre este banco de dados pode fazer tudo. Ao incluir o primeiro, você se torna o supervisor.</translation>
    </message>
    <message>
        <source>{name} is set.</source>
        <translation>{name} foi definido.</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Examples</source>
        <translation>Exemplos</translation>
    </message>
    <message>
        <source>No list chosen</source>
        <translation>Nenhuma lista escolhida</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Lista…</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Leitor</translation>
    </message>
    <message>
        <source>A list of crops: {field}</source>
        <translation>Uma lista de recortes: {field}</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>As decisões</translation>
    </message>
    <message>
        <source>A list of cheques</source>
        <translation>Uma lista de cheques</translation>
    </message>
    <message>
        <source>The bench’s wiring: {field}</source>
        <translation>O diagrama da bancada: {field}</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>Todos os especialistas</translation>
    </message>
</context>
<context>
    <name>QueuePanel</name>
    <message>
        <source>Review</source>
        <translation>Conferir</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Prontos</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devolvidos</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Não lidos</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Search number, payee, amount, date or file</source>
        <translation>Buscar número, nome, valor, data ou arquivo</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>Todos os lotes</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Too many to total. Narrow the search.</source>
        <translation>Demais para somar. Refine a busca.</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>O total aparece após digitar a capa.</translation>
    </message>
    <message>
        <source>Total, as read so far</source>
        <translation>Total, como lido até aqui</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
</context>
<context>
    <name>RecordsPage</name>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalhe</translation>
    </message>
    <message>
        <source>What was done in the office</source>
        <translation>O que foi feito no escritório</translation>
    </message>
    <message>
        <source>Search operator, date, batch, account or cheque</source>
        <translation>Buscar operador, data, lote, conta ou cheque</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Tipo de evento</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Checking the audit record…</source>
        <translation>Verificando a trilha de auditoria…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Fazer backup do banco de dados</translation>
    </message>
    <message>
        <source>Backed up to {path}.</source>
        <translation>Backup salvo em {path}.</translation>
    </message>
    <message>
        <source>Backing up. The desks can go on.</source>
        <translation>Fazendo backup. As mesas podem continuar.</translation>
    </message>
    <message>
        <source>Backups (*.db);;All files (*)</source>
        <translation>Backups (*.db);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar um backup</translation>
    </message>
    <message>
        <source>Comparing the backup with the database…</source>
        <translation>Comparando o backup com o banco de dados…</translation>
    </message>
    <message>
        <source>Restored. What was here before is in {path}.</source>
        <translation>Restaurado. O conteúdo anterior está em {path}.</translation>
    </message>
    <message>
        <source>Restored.</source>
        <translation>Restaurado.</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Restaurando…</translation>
    </message>
    <message>
        <source>The audit fails. Faults: {count}.</source>
        <translation>A auditoria falhou. Falhas: {count}.</translation>
    </message>
    <message>
        <source>All {count} entries are intact. The latest has the hash {hash}</source>
        <translation>Todas as {count} entradas estão íntegras. A última tem o hash {hash}</translation>
    </message>
    <message>
        <source>These are the latest {count}. Search to find older ones.</source>
        <translation>Estas são as últimas {count}. Busque para achar as mais antigas.</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>Entradas: {count}</translation>
    </message>
    <message>
        <source>Objection overruled</source>
        <translation>Objeção desconsiderada</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Exceções</translation>
    </message>
    <message>
        <source>Batches and clearing files</source>
        <translation>Lotes e arquivos de compensação</translation>
    </message>
    <message>
        <source>Settings and learning</source>
        <translation>Configurações e aprendizado</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operadores</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Backups</translation>
    </message>
</context>
<context>
    <name>ReferenceSheet</name>
    <message>
        <source>Examples, the least typical first</source>
        <translation>Exemplos, os mais atípicos primeiro</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>Novo rótulo</translation>
    </message>
    <message>
        <source>Press the right digit</source>
        <translation>Tecle o algarismo certo</translation>
    </message>
    <message>
        <source>Type the right word</source>
        <translation>Digite a palavra certa</translation>
    </message>
    <message>
        <source>Examples: {count}. More like another label: {odd}.</source>
        <translation>Exemplos: {count}. Mais parecidos com outro rótulo: {odd}.</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>retirada</translation>
    </message>
    <message>
        <source>More like {rival}: Enter relabels it</source>
        <translation>Parece mais {rival}: Enter troca o rótulo</translation>
    </message>
</context>
<context>
    <name>ReferencesScreen</name>
    <message>
        <source>Find a word</source>
        <translation>Achar uma palavra</translation>
    </message>
    <message>
        <source>Words and digits</source>
        <translation>Palavras e algarismos</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>&amp;Referências</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Cut digits from amounts</source>
        <translation>Recortar os algarismos dos valores</translation>
    </message>
    <message>
        <source>A word, Enter</source>
        <translation>Uma palavra, Enter</translation>
    </message>
    <message>
        <source>Relabel the chosen templates</source>
        <translation>Rotular de novo as amostras escolhidas</translation>
    </message>
    <message>
        <source>A digit</source>
        <translation>Um algarismo</translation>
    </message>
    <message>
        <source>Relabel the chosen digits</source>
        <translation>Rotular de novo os algarismos escolhidos</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Take the suggested label</source>
        <translation>Usar o rótulo com que mais se parece</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+setas</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>Escolher vários</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>Na grade</translation>
    </message>
    <message>
        <source>&amp;Next label</source>
        <translation>&amp;Próximo rótulo</translation>
    </message>
    <message>
        <source>&amp;Previous label</source>
        <translation>&amp;Rótulo anterior</translation>
    </message>
    <message>
        <source>&amp;Find a word</source>
        <translation>&amp;Achar uma palavra</translation>
    </message>
    <message>
        <source>Cut &amp;digits from amounts</source>
        <translation>Recortar os algarismos &amp;dos valores</translation>
    </message>
    <message>
        <source>&amp;Cancel the cutting</source>
        <translation>&amp;Cancelar o recorte</translation>
    </message>
    <message>
        <source>Re&amp;tire, or use again</source>
        <translation>Retirar, ou &amp;usar de novo</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>D&amp;esfazer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Re&amp;fazer</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>Abrir na &amp;bancada</translation>
    </message>
    <message>
        <source>Cut from figures</source>
        <translation>Dos valores em algarismos</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Templates come from enrolment, and from the amounts that clerks confirm. Digits can be cut from the figures that have been confirmed or transcribed.</source>
        <translation>As amostras vêm do cadastro e dos valores que os conferentes confirmam. Os algarismos podem ser recortados dos valores confirmados ou transcritos.</translation>
    </message>
    <message>
        <source>No such word</source>
        <translation>Não há essa palavra</translation>
    </message>
    <message>
        <source>No templates yet</source>
        <translation>Ainda não há amostras</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Recortando</translation>
    </message>
    <message>
        <source>Digits cut: {count}</source>
        <translation>Algarismos recortados: {count}</translation>
    </message>
    <message>
        <source>No figures have been confirmed or transcribed.</source>
        <translation>Nenhum valor em algarismos foi confirmado ou transcrito.</translation>
    </message>
    <message>
        <source>{label} is a new label.</source>
        <translation>{label} é um novo rótulo.</translation>
    </message>
</context>
<context>
    <name>Rereader</name>
    <message>
        <source>Taken as a cheque. Key what was not read.</source>
        <translation>Aceito como cheque. Digite o que não foi lido.</translation>
    </message>
    <message>
        <source>Not taken as a cheque: {cause}</source>
        <translation>Não aceito como cheque: {cause}</translation>
    </message>
    <message>
        <source>Reading the page as a cheque…</source>
        <translation>Lendo a página como cheque…</translation>
    </message>
    <message>
        <source>Account {account}</source>
        <translation>Conta {account}</translation>
    </message>
    <message>
        <source>{what}: read again.</source>
        <translation>{what}: lido de novo.</translation>
    </message>
    <message>
        <source>{what}: not read again: {cause}</source>
        <translation>{what}: não foi lido de novo: {cause}</translation>
    </message>
    <message>
        <source>{what}: reading again…</source>
        <translation>{what}: lendo de novo…</translation>
    </message>
</context>
<context>
    <name>RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar um backup</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Dated</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Latest work in it</source>
        <translation>Último trabalho nele</translation>
    </message>
    <message>
        <source>This is a backup of another database.</source>
        <translation>Este é um backup de outro banco de dados.</translation>
    </message>
    <message>
        <source>Every desk would lose this work:</source>
        <translation>Todas as estações perderiam este trabalho:</translation>
    </message>
    <message>
        <source>No cheque, verdict, template or setting would be lost.</source>
        <translation>Nenhum cheque, decisão, amostra ou configuração seria perdido.</translation>
    </message>
    <message>
        <source>What is here now is first saved to a file, and every open desk is told.</source>
        <translation>O conteúdo atual é antes salvo em um arquivo, e todas as estações abertas são avisadas.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
</context>
<context>
    <name>ResultsPanel</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Exibir</translation>
    </message>
    <message>
        <source>&amp;Errors</source>
        <translation>&amp;Erros</translation>
    </message>
    <message>
        <source>&amp;Threshold</source>
        <translation>&amp;Limiar</translation>
    </message>
    <message>
        <source>&amp;Confusion</source>
        <translation>&amp;Confusão</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>C&amp;omparar</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>&amp;Abrir na bancada</translation>
    </message>
    <message>
        <source>&amp;Put the threshold into force</source>
        <translation>&amp;Pôr o limiar em vigor</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Algarismos</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Examples of the cell</source>
        <translation>Exemplos da célula</translation>
    </message>
    <message>
        <source>Examples that differ</source>
        <translation>Exemplos que diferem</translation>
    </message>
    <message>
        <source>This row has no errors. Choose another in the table above.</source>
        <translation>Esta linha não tem erros. Escolha outra na tabela acima.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
</context>
<context>
    <name>ReturnCode</name>
    <message>
        <source>Account closed</source>
        <translation>Conta encerrada</translation>
    </message>
    <message>
        <source>Alteration not authenticated</source>
        <translation>Rasura não autenticada</translation>
    </message>
    <message>
        <source>Alteration not signed</source>
        <translation>Rasura não assinada</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>Rasurado</translation>
    </message>
    <message>
        <source>Altered or fictitious</source>
        <translation>Adulterado ou falso</translation>
    </message>
    <message>
        <source>Cannot determine amount</source>
        <translation>Valor indeterminável</translation>
    </message>
    <message>
        <source>Closed account</source>
        <translation>Conta encerrada</translation>
    </message>
    <message>
        <source>Duplicate presentment</source>
        <translation>Apresentação em duplicidade</translation>
    </message>
    <message>
        <source>Endorsement irregular</source>
        <translation>Endosso irregular</translation>
    </message>
    <message>
        <source>Endorsement missing</source>
        <translation>Endosso ausente</translation>
    </message>
    <message>
        <source>Formal error</source>
        <translation>Erro formal</translation>
    </message>
    <message>
        <source>Fraud</source>
        <translation>Fraude</translation>
    </message>
    <message>
        <source>Frozen or blocked account</source>
        <translation>Conta bloqueada</translation>
    </message>
    <message>
        <source>Funds insufficient</source>
        <translation>Sem fundos</translation>
    </message>
    <message>
        <source>Funds insufficient, first time</source>
        <translation>Sem fundos, 1ª apresentação</translation>
    </message>
    <message>
        <source>Funds insufficient, second time</source>
        <translation>Sem fundos, 2ª apresentação</translation>
    </message>
    <message>
        <source>Image not clear</source>
        <translation>Imagem ilegível</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Listed twice</source>
        <translation>Listado duas vezes</translation>
    </message>
    <message>
        <source>Mutilated</source>
        <translation>Mutilado</translation>
    </message>
    <message>
        <source>Not authorized</source>
        <translation>Não autorizado</translation>
    </message>
    <message>
        <source>Not sufficient funds</source>
        <translation>Sem fundos</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Vencido</translation>
    </message>
    <message>
        <source>Payment stopped</source>
        <translation>Sustado</translation>
    </message>
    <message>
        <source>Post dated</source>
        <translation>Pós-datado</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>Pré-datado</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>Apresentado duas vezes</translation>
    </message>
    <message>
        <source>Refer to drawer</source>
        <translation>Consultar o emitente</translation>
    </message>
    <message>
        <source>Refer to maker</source>
        <translation>Consultar o emitente</translation>
    </message>
    <message>
        <source>Signature differs</source>
        <translation>Assinatura divergente</translation>
    </message>
    <message>
        <source>Signature differs or is missing</source>
        <translation>Assinatura divergente ou ausente</translation>
    </message>
    <message>
        <source>Signature illegible</source>
        <translation>Assinatura ilegível</translation>
    </message>
    <message>
        <source>Signature incomplete</source>
        <translation>Assinatura incompleta</translation>
    </message>
    <message>
        <source>Signature irregular</source>
        <translation>Assinatura irregular</translation>
    </message>
    <message>
        <source>Signature missing</source>
        <translation>Assinatura ausente</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Prescrito</translation>
    </message>
    <message>
        <source>Stale dated</source>
        <translation>Vencido</translation>
    </message>
    <message>
        <source>Stop payment</source>
        <translation>Sustado</translation>
    </message>
    <message>
        <source>Time-barred</source>
        <translation>Prescrito</translation>
    </message>
    <message>
        <source>Unable to locate account</source>
        <translation>Conta não localizada</translation>
    </message>
    <message>
        <source>Unable to process</source>
        <translation>Impossível processar</translation>
    </message>
    <message>
        <source>Uncollected funds hold</source>
        <translation>Fundos ainda indisponíveis</translation>
    </message>
    <message>
        <source>Undated</source>
        <translation>Sem data</translation>
    </message>
    <message>
        <source>Unusable image</source>
        <translation>Imagem inutilizável</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>Extenso e algarismos diferem</translation>
    </message>
</context>
<context>
    <name>ReturnPanel</name>
    <message>
        <source>Return reasons</source>
        <translation>Motivos de devolução</translation>
    </message>
    <message>
        <source>Return code</source>
        <translation>Código de devolução</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Return cheque</source>
        <translation>Devolver o cheque</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Key the reason’s code, or choose it with ↑ and ↓</source>
        <translation>Digite o código do motivo, ou escolha com ↑ e ↓</translation>
    </message>
</context>
<context>
    <name>ReversalDialog</name>
    <message>
        <source>Reverse a sent cheque</source>
        <translation>Estornar um cheque enviado</translation>
    </message>
    <message>
        <source>{sent} on {time}. Reversing puts it under review again, and is recorded under your name. It does not recall the cheque: tell the bank that received the file.</source>
        <translation>{sent} em {time}. O estorno o devolve à conferência e fica registrado em seu nome. Ele não recolhe o cheque: avise o banco que recebeu o arquivo.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Estornar</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
</context>
<context>
    <name>ReviewPanel</name>
    <message>
        <source>Parts of the cheque</source>
        <translation>Partes do cheque</translation>
    </message>
    <message>
        <source>Whose cheque is it? It will be read again against their handwriting.</source>
        <translation>De quem é o cheque? Ele será relido com base na caligrafia dessa pessoa.</translation>
    </message>
    <message>
        <source>Pass anyway</source>
        <translation>Passar mesmo assim</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Próximo campo</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Enter alone does not pass this.</source>
        <translation>Só Enter não basta.</translation>
    </message>
</context>
<context>
    <name>ReviewWording</name>
    <message>
        <source>The clearing file states {amount}.</source>
        <translation>O arquivo de compensação informa {amount}.</translation>
    </message>
    <message>
        <source>Changed by you. Check it against the cheque, then press Enter.</source>
        <translation>Alterado por você. Confira com o cheque e tecle Enter.</translation>
    </message>
    <message>
        <source>This item came without an image, so there is nothing to check here.</source>
        <translation>Este item veio sem imagem, por isso não há o que conferir aqui.</translation>
    </message>
    <message>
        <source>It is still valid only if it was drawn in another town. Check the place.</source>
        <translation>Só está no prazo se foi emitido em outra praça. Confira o local.</translation>
    </message>
    <message>
        <source>Presented more than {days} days after its date. That does not stop it.</source>
        <translation>Apresentado mais de {days} dias após a data. Isso não o impede.</translation>
    </message>
    <message>
        <source>Nothing is in doubt here.</source>
        <translation>Não há dúvida aqui.</translation>
    </message>
    <message>
        <source>Taken as it is printed</source>
        <translation>Aceita como está impressa</translation>
    </message>
    <message>
        <source>Cheque {number} of bank {bank}</source>
        <translation>Cheque {number} do banco {bank}</translation>
    </message>
    <message>
        <source>Bank {bank}</source>
        <translation>Banco {bank}</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>Digite o valor em algarismos, como {example}</translation>
    </message>
    <message>
        <source>Key the date, such as {example}</source>
        <translation>Digite a data, como {example}</translation>
    </message>
    <message>
        <source>Its batch has been released, so this cheque cannot be changed.</source>
        <translation>Seu lote foi liberado, por isso este cheque não pode ser alterado.</translation>
    </message>
    <message>
        <source>{sent} on {time}. It is final until a supervisor reverses it.</source>
        <translation>{sent} em {time}. É definitivo até que um supervisor o estorne.</translation>
    </message>
    <message>
        <source>Key the character that is printed at each ?</source>
        <translation>Digite o caractere impresso no lugar de cada ?</translation>
    </message>
    <message>
        <source>Key : around the routing number, / for on-us and - for a dash</source>
        <translation>Digite : ao redor do routing number, / para on-us e - para o traço</translation>
    </message>
    <message>
        <source>Key : for transit, / for on-us, - for a dash and $ around an amount</source>
        <translation>Digite : para transit, / para on-us, - para o traço e $ ao redor de um valor</translation>
    </message>
    <message>
        <source>; its check digits must be right</source>
        <translation>; os dígitos verificadores devem conferir</translation>
    </message>
    <message>
        <source>Key all the digits of the line, left to right</source>
        <translation>Digite todos os algarismos da linha, da esquerda para a direita</translation>
    </message>
    <message>
        <source>There are no specimens, so only its presence is checked</source>
        <translation>Não há assinaturas cadastradas, por isso só a presença é conferida</translation>
    </message>
    <message>
        <source>{belief:.0%} likely to be the signature of {holder}</source>
        <translation>{belief:.0%} de chance de ser a assinatura de {holder}</translation>
    </message>
    <message>
        <source>Accepted with no doubts. To overrule that, key a value or return it.</source>
        <translation>Aceito sem dúvidas. Para mudar isso, digite um valor ou devolva-o.</translation>
    </message>
    <message>
        <source>{state} by {operator} on {date} at {time}.</source>
        <translation>{state} por {operator} em {date} às {time}.</translation>
    </message>
    <message>
        <source>Words say {words}; figures say {figures}.</source>
        <translation>Por extenso, {words}; em algarismos, {figures}.</translation>
    </message>
    <message>
        <source>Words say {amount}.</source>
        <translation>Por extenso, {amount}.</translation>
    </message>
    <message>
        <source>Figures say {amount}.</source>
        <translation>Em algarismos, {amount}.</translation>
    </message>
    <message>
        <source>Another amount is on the cheque: {amount}.</source>
        <translation>Há outro valor no cheque: {amount}.</translation>
    </message>
    <message>
        <source>The characters marked ? are in doubt. Key them from the cheque.</source>
        <translation>Os caracteres marcados com ? são duvidosos. Digite-os conforme o cheque.</translation>
    </message>
    <message>
        <source>The words are not a valid amount: “{words}”.</source>
        <translation>O extenso não forma um valor: “{words}”.</translation>
    </message>
    <message>
        <source>The words are hard to read.</source>
        <translation>O extenso está difícil de ler.</translation>
    </message>
    <message>
        <source>No amount in words was found.</source>
        <translation>O valor por extenso não foi encontrado.</translation>
    </message>
    <message>
        <source>The figures are hard to read.</source>
        <translation>Os algarismos estão difíceis de ler.</translation>
    </message>
    <message>
        <source>No amount in figures was found.</source>
        <translation>O valor em algarismos não foi encontrado.</translation>
    </message>
    <message>
        <source>Another amount was read at the end of the code line.</source>
        <translation>Outro valor foi lido no fim da linha de código.</translation>
    </message>
    <message>
        <source>The code line is encoded for {amount}.</source>
        <translation>A linha de código traz o valor {amount}.</translation>
    </message>
    <message>
        <source>Post-dated: dated {date}, and the business date is {today}.</source>
        <translation>Pré-datado: datado de {date}, e a data de movimento é {today}.</translation>
    </message>
    <message>
        <source>{objection}: dated {date}.</source>
        <translation>{objection}: datado de {date}.</translation>
    </message>
    <message>
        <source>Stale: dated {date}, and time-barred after {last}.</source>
        <translation>Prescrito: datado de {date}, com prazo até {last}.</translation>
    </message>
    <message>
        <source>Stale: dated {date}, more than {months} months before {today}.</source>
        <translation>Prescrito: datado de {date}, mais de {months} meses antes de {today}.</translation>
    </message>
    <message>
        <source>Presented again: it came before in {file}. {state}.</source>
        <translation>Reapresentado: já veio em {file}. {state}.</translation>
    </message>
    <message>
        <source>Presented twice: the same cheque is in {file} ({state}).</source>
        <translation>Apresentado duas vezes: o mesmo cheque está em {file} ({state}).</translation>
    </message>
    <message>
        <source>Another verdict came first, with {value} here. {verdict}</source>
        <translation>Outra decisão veio antes, com {value} aqui. {verdict}</translation>
    </message>
    <message>
        <source>The other bank sent this cheque back unpaid: {reason}.</source>
        <translation>O outro banco devolveu este cheque sem pagar: {reason}.</translation>
    </message>
    <message>
        <source>This item came without an image, so nothing confirms its {amount}.</source>
        <translation>Este item veio sem imagem, por isso nada confirma seus {amount}.</translation>
    </message>
    <message>
        <source>This cheque was returned: {reason}.</source>
        <translation>Este cheque foi devolvido: {reason}.</translation>
    </message>
    <message>
        <source>Neither words nor figures were read as {amount}. Check what you keyed.</source>
        <translation>Nem o extenso nem os algarismos foram lidos como {amount}. Confira o que digitou.</translation>
    </message>
    <message>
        <source>The signature was unlike the specimens, which have since been removed.</source>
        <translation>A assinatura diferia dos espécimes, que depois foram removidos.</translation>
    </message>
    <message>
        <source>The signature is unlike the specimens. Compare them by eye.</source>
        <translation>A assinatura difere das cadastradas. Compare-as visualmente.</translation>
    </message>
    <message>
        <source>The signature was read without these specimens. Compare them by eye.</source>
        <translation>A assinatura foi lida sem estas cadastradas. Compare-as visualmente.</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
</context>
<context>
    <name>SecondKeyPanel</name>
    <message>
        <source>Amount</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Key the amount from the cheque alone. The first key is not shown.</source>
        <translation>Digite o valor olhando só o cheque. A primeira digitação não é mostrada.</translation>
    </message>
    <message>
        <source>The two keys differ. Pick the one that matches the cheque.</source>
        <translation>As duas digitações diferem. Escolha a que o cheque confirma.</translation>
    </message>
    <message>
        <source>The two keys differ, and one is yours. Leave it to another supervisor, or have it keyed afresh.</source>
        <translation>As duas digitações diferem, e uma é sua. Deixe para outro supervisor, ou mande redigitar.</translation>
    </message>
    <message>
        <source>You gave the first key, so someone else gives the second.</source>
        <translation>A primeira digitação foi sua, por isso outra pessoa faz a segunda.</translation>
    </message>
    <message>
        <source>The two keys differ. A supervisor will settle it.</source>
        <translation>As duas digitações diferem. Um supervisor decidirá.</translation>
    </message>
    <message>
        <source>You need a password before you give a second key.</source>
        <translation>Você precisa de uma senha para fazer a segunda digitação.</translation>
    </message>
    <message>
        <source>This item came without an image. Key the amount that its file states.</source>
        <translation>Este item veio sem imagem. Digite o valor que o arquivo informa.</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>A máquina</translation>
    </message>
    <message>
        <source>Key it again</source>
        <translation>Redigitar</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Changed by hand – {values}. Return the cheque if it says otherwise.</source>
        <translation>Alterado à mão – {values}. Devolva o cheque se nele constar outra coisa.</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>Digite o valor em algarismos, como {example}</translation>
    </message>
    <message>
        <source>{words}. That is neither key, so it will need a second.</source>
        <translation>{words}. Não é nenhuma das duas, por isso precisará de segunda digitação.</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atalhos de teclado</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>No cheque is open.</source>
        <translation>Nenhum cheque está aberto.</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in – ChequeDesk</source>
        <translation>Entrar – ChequeDesk</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Senha</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Entrar</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Who is at this desk?</source>
        <translation>Quem está nesta mesa?</translation>
    </message>
</context>
<context>
    <name>SlipCard</name>
    <message>
        <source>Cheques on the slip</source>
        <translation>Cheques na capa de lote</translation>
    </message>
    <message>
        <source>Total on the slip</source>
        <translation>Total na capa de lote</translation>
    </message>
    <message>
        <source>On the slip</source>
        <translation>Na capa de lote</translation>
    </message>
    <message>
        <source>In the batch</source>
        <translation>No lote</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Cheques</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Após a guia</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Ainda não se sabe</translation>
    </message>
</context>
<context>
    <name>SpecimenStrip</name>
    <message>
        <source>Specimens of {holders}</source>
        <translation>Assinaturas de {holders}</translation>
    </message>
</context>
<context>
    <name>StageList</name>
    <message>
        <source>Stages</source>
        <translation>Etapas</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Digitalização</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinta</translation>
    </message>
    <message>
        <source>Print removed</source>
        <translation>Sem o pré-impresso</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>Linhas de texto</translation>
    </message>
    <message>
        <source>The field&apos;s lines</source>
        <translation>As linhas do campo</translation>
    </message>
    <message>
        <source>As annotated</source>
        <translation>Como anotado</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Localização</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Estrutura</translation>
    </message>
    <message>
        <source>Other experts</source>
        <translation>Outros especialistas</translation>
    </message>
    <message>
        <source>{time:.0f} ms</source>
        <translation>{time:.0f} ms</translation>
    </message>
    <message>
        <source>{time:.1f} s</source>
        <translation>{time:.1f} s</translation>
    </message>
</context>
<context>
    <name>StagePane</name>
    <message>
        <source>x {x:.0f}, y {y:.0f}</source>
        <translation>x {x:.0f}, y {y:.0f}</translation>
    </message>
</context>
<context>
    <name>StagePanes</name>
    <message>
        <source>The chosen stage</source>
        <translation>A etapa escolhida</translation>
    </message>
    <message>
        <source>The pinned stage</source>
        <translation>A etapa fixada</translation>
    </message>
</context>
<context>
    <name>StagePlots</name>
    <message>
        <source>No plots</source>
        <translation>Sem gráficos</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Plot of the stage</source>
        <translation>Gráfico da etapa</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>Nada está escrito aqui.</translation>
    </message>
</context>
<context>
    <name>StatusLine</name>
    <message>
        <source>No connection to the database; trying again</source>
        <translation>Sem conexão com o banco de dados; tentando de novo</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>Conectado de novo.</translation>
    </message>
    <message>
        <source>{profile} · business date {date} · {operator}</source>
        <translation>{profile} · data de movimento {date} · {operator}</translation>
    </message>
</context>
<context>
    <name>SummaryReport</name>
    <message>
        <source>Summary of {date}</source>
        <translation>Resumo de {date}</translation>
    </message>
    <message>
        <source>Signs of fraud</source>
        <translation>Indícios de fraude</translation>
    </message>
    <message>
        <source>Passed against an objection</source>
        <translation>Liberados apesar de uma objeção</translation>
    </message>
    <message>
        <source>Verdicts and pace</source>
        <translation>Decisões e ritmo</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lotes</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Cheques</translation>
    </message>
    <message>
        <source>{undecided} undecided</source>
        <translation>{undecided} a decidir</translation>
    </message>
    <message>
        <source>Automatic rate</source>
        <translation>Taxa automática</translation>
    </message>
    <message>
        <source>{accepted} with no person</source>
        <translation>{accepted} sem uma pessoa</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corrigidos</translation>
    </message>
    <message>
        <source>{confirmed} confirmed</source>
        <translation>confirmados: {confirmed}</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devolvidos</translation>
    </message>
    <message>
        <source>Second keys</source>
        <translation>Segundas digitações</translation>
    </message>
    <message>
        <source>{disputes} differed</source>
        <translation>divergentes: {disputes}</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Prontos</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Após a guia</translation>
    </message>
    <message>
        <source>Reasons for review</source>
        <translation>Motivos de conferência</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Correções</translation>
    </message>
    <message>
        <source>Verdicts by the hour</source>
        <translation>Decisões por hora</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhum</translation>
    </message>
    <message>
        <source>{returned} returned, {passed} passed</source>
        <translation>{returned} devolvidos, {passed} liberados</translation>
    </message>
    <message>
        <source>One every {seconds:.1f} s, at the median</source>
        <translation>Uma a cada {seconds:.1f} s, na mediana</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>O total aparece após digitar a capa.</translation>
    </message>
    <message>
        <source>Files not read: {failed}</source>
        <translation>Arquivos não lidos: {failed}</translation>
    </message>
    <message>
        <source>Cheques: {count}</source>
        <translation>Cheques: {count}</translation>
    </message>
    <message>
        <source>Audit record to entry {number}: {hash}</source>
        <translation>Trilha de auditoria até a entrada {number}: {hash}</translation>
    </message>
</context>
<context>
    <name>TemplateGallery</name>
    <message>
        <source>Share of the lexicon covered</source>
        <translation>Parte do léxico coberta</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Apagar…</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Use again</source>
        <translation>Usar de novo</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Del</translation>
    </message>
</context>
<context>
    <name>TemplateLearner</name>
    <message>
        <source>The verdicts are safe, but their words will be learned later: {cause}</source>
        <translation>As decisões estão a salvo, mas suas palavras serão aprendidas depois: {cause}</translation>
    </message>
</context>
<context>
    <name>ThresholdPane</name>
    <message>
        <source>Threshold, from strict to loose</source>
        <translation>Limiar, de rigoroso a tolerante</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>Pôr em vigor</translation>
    </message>
    <message>
        <source>Loosen it anyway</source>
        <translation>Afrouxar mesmo assim</translation>
    </message>
    <message>
        <source>These examples do not show that this is safe.</source>
        <translation>Estes exemplos não mostram que isso é seguro.</translation>
    </message>
    <message>
        <source>Doubt up to {}</source>
        <translation>Dúvida até {}</translation>
    </message>
    <message>
        <source>Scores from {}</source>
        <translation>Pontuações a partir de {}</translation>
    </message>
    <message>
        <source>The true error may be as high as {bound:.1%}.</source>
        <translation>O erro real pode chegar a {bound:.1%}.</translation>
    </message>
    <message>
        <source>Risk up to {}</source>
        <translation>Risco de até {}</translation>
    </message>
    <message>
        <source>Accepted: {accepted} of {total} ({rate:.1%}). Of those, wrong: {wrong}.</source>
        <translation>Aceitos: {accepted} de {total} ({rate:.1%}). Desses, errados: {wrong}.</translation>
    </message>
    <message>
        <source>At the present threshold: {accepted} and {wrong}.</source>
        <translation>Em vigor: {accepted} e {wrong}.</translation>
    </message>
    <message>
        <source>This one is in force.</source>
        <translation>Este está em vigor.</translation>
    </message>
    <message>
        <source>This curve does not tell what the desk would do, so it sets nothing.</source>
        <translation>Esta curva não diz o que a mesa faria, por isso não define nada.</translation>
    </message>
    <message>
        <source>Proving an error under {rate:.0%} takes {count} accepted, with none wrong.</source>
        <translation>Para mostrar menos de {rate:.0%}, são precisos {count} aceitos, nenhum por engano.</translation>
    </message>
    <message>
        <source>The risk is the chance that one cheque’s amount is wrong.</source>
        <translation>O risco é a chance de o valor de um cheque estar errado.</translation>
    </message>
    <message>
        <source>The doubt is that of the words times that of the figures.</source>
        <translation>A dúvida é a do extenso vezes a dos algarismos.</translation>
    </message>
    <message>
        <source>The words and the figures share this threshold.</source>
        <translation>O extenso e os algarismos compartilham este limiar.</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Rigoroso</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>Tolerante</translation>
    </message>
</context>
<context>
    <name>ThumbnailStrip</name>
    <message>
        <source>Images</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>{place} of {count} · {done} annotated</source>
        <translation>{place} de {count} · {done} anotadas</translation>
    </message>
</context>
<context>
    <name>TrialPane</name>
    <message>
        <source>The cheques that were tried</source>
        <translation>Os cheques testados</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>Cheque</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Leiaute</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>With the layout</source>
        <translation>Com o leiaute</translation>
    </message>
    <message>
        <source>The layout has changed since this trial.</source>
        <translation>O leiaute mudou desde este teste.</translation>
    </message>
    <message>
        <source>It fits {fitting} of {count}. Amounts accepted: {after}, against {before} now.</source>
        <translation>Serve em {fitting} de {count}. Valores aceitos: {after}, contra {before} agora.</translation>
    </message>
    <message>
        <source>Accepted with another amount: {count}.</source>
        <translation>Aceitos com outro valor: {count}.</translation>
    </message>
    <message>
        <source>Of other banks: {count}.</source>
        <translation>De outros bancos: {count}.</translation>
    </message>
    <message>
        <source>Not read: {count}, as {first}.</source>
        <translation>Não lidos: {count}, como {first}.</translation>
    </message>
    <message>
        <source>It gains nothing on these cheques.</source>
        <translation>Não ganha nada com estes cheques.</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Serve</translation>
    </message>
    <message>
        <source>Does not fit</source>
        <translation>Não serve</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Outro valor</translation>
    </message>
    <message>
        <source>in doubt: {fields}</source>
        <translation>em dúvida: {fields}</translation>
    </message>
</context>
<context>
    <name>WindowMenu</name>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Janela</translation>
    </message>
    <message>
        <source>&amp;Next control</source>
        <translation>&amp;Próximo controle</translation>
    </message>
    <message>
        <source>Pre&amp;vious control</source>
        <translation>&amp;Controle anterior</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>C&amp;ores</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Coun&amp;try of new cheques</source>
        <translation>País &amp;dos novos cheques</translation>
    </message>
    <message>
        <source>Change &amp;my password…</source>
        <translation>Alterar &amp;minha senha…</translation>
    </message>
    <message>
        <source>Change o&amp;perator…</source>
        <translation>&amp;Trocar de operador…</translation>
    </message>
    <message>
        <source>&amp;Desk</source>
        <translation>&amp;Mesa</translation>
    </message>
    <message>
        <source>&amp;Accounts</source>
        <translation>Co&amp;ntas</translation>
    </message>
    <message>
        <source>&amp;Learning</source>
        <translation>&amp;Aprendizado</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>&amp;Retaguarda</translation>
    </message>
    <message>
        <source>&amp;Bench</source>
        <translation>&amp;Bancada</translation>
    </message>
    <message>
        <source>&amp;Evaluate</source>
        <translation>A&amp;valiar</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>&amp;Referências</translation>
    </message>
    <message>
        <source>La&amp;youts</source>
        <translation>&amp;Leiautes</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Como o &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>Cla&amp;ro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>{language} (model-translated)</source>
        <translation>{language} (traduzido por modelo)</translation>
    </message>
</context>
<context>
    <name>WiringChart</name>
    <message>
        <source>Wiring chart</source>
        <translation>Diagrama das ligações</translation>
    </message>
    <message>
        <source>{source} cannot feed {target}: join sockets of one colour, with no loop.</source>
        <translation>{source} não pode alimentar {target}: una conectores da mesma cor, sem ciclos.</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinta</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
</context>
<context>
    <name>WiringEditor</name>
    <message>
        <source>Toolboxes</source>
        <translation>Ferramentas</translation>
    </message>
    <message>
        <source>Double-click an operator to add it after the chosen node. Drag from socket to socket to wire. Delete takes away a node or a wire.</source>
        <translation>Clique duas vezes em um operador para incluí-lo após o nó escolhido. Arraste de conector a conector para ligar. Delete remove um nó ou uma ligação.</translation>
    </message>
    <message>
        <source>Choose a node</source>
        <translation>Escolha um nó</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparação</translation>
    </message>
    <message>
        <source>Segmenters</source>
        <translation>Segmentadores</translation>
    </message>
    <message>
        <source>Experts</source>
        <translation>Especialistas</translation>
    </message>
    <message>
        <source>Combiners</source>
        <translation>Combinadores</translation>
    </message>
</context>
<context>
    <name>WorkingsTable</name>
    <message>
        <source>Workings</source>
        <translation>Detalhes do cálculo</translation>
    </message>
</context>
<context>
    <name>_Context</name>
    <message>
        <source>The whole amount</source>
        <translation>O valor inteiro</translation>
    </message>
</context>
<context>
    <name>_HistoryWording</name>
    <message>
        <source>Imported in batch {batch}</source>
        <translation>Importado no lote {batch}</translation>
    </message>
    <message>
        <source>Released out of balance</source>
        <translation>Liberado com diferença</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Liberado</translation>
    </message>
    <message>
        <source>No doubts</source>
        <translation>Sem dúvidas</translation>
    </message>
    <message>
        <source>Read by the machine</source>
        <translation>Lido pela máquina</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Lido de novo</translation>
    </message>
    <message>
        <source>Passed: {objection}</source>
        <translation>Passou por: {objection}</translation>
    </message>
    <message>
        <source>First key</source>
        <translation>Primeira digitação</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corrigido</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>Devolvido: {reason}</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Desfeito</translation>
    </message>
    <message>
        <source>Second key agrees</source>
        <translation>A segunda digitação coincide</translation>
    </message>
    <message>
        <source>Second key differs</source>
        <translation>A segunda digitação difere</translation>
    </message>
    <message>
        <source>Settled by a supervisor</source>
        <translation>Decidido por um supervisor</translation>
    </message>
    <message>
        <source>Sent back to be keyed again</source>
        <translation>Enviado para redigitação</translation>
    </message>
    <message>
        <source>Reversed by a supervisor</source>
        <translation>Estornado por um supervisor</translation>
    </message>
    <message>
        <source>{part}: {new}</source>
        <translation>{part}: {new}</translation>
    </message>
    <message>
        <source>{part}: {new}, was {old}</source>
        <translation>{part}: {new}, era {old}</translation>
    </message>
</context>
<context>
    <name>_Operators</name>
    <message>
        <source>New operator</source>
        <translation>Novo operador</translation>
    </message>
    <message>
        <source>Give a name and a role</source>
        <translation>Informe um nome e um papel</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>Sem papel</translation>
    </message>
    <message>
        <source>password</source>
        <translation>senha</translation>
    </message>
</context>
</TS>
