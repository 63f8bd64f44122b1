<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name>AccountList</name>
    <message>
        <source>Search holder or account</source>
        <translation>Cerca intestatario o conto</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Conti</translation>
    </message>
    <message>
        <source>Accounts: {count}</source>
        <translation>Conti: {count}</translation>
    </message>
</context>
<context>
    <name>AccountMenus</name>
    <message>
        <source>&amp;Account</source>
        <translation>&amp;Conto</translation>
    </message>
    <message>
        <source>F&amp;orm</source>
        <translation>&amp;Modulo</translation>
    </message>
    <message>
        <source>&amp;New account</source>
        <translation>&amp;Nuovo conto</translation>
    </message>
    <message>
        <source>New account from a sc&amp;an of a cheque…</source>
        <translation>Nuovo conto dalla sc&amp;ansione di un assegno…</translation>
    </message>
    <message>
        <source>&amp;Change, rename or merge</source>
        <translation>&amp;Modifica, rinomina o unisci</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>C&amp;erca</translation>
    </message>
    <message>
        <source>Ne&amp;xt account</source>
        <translation>Conto &amp;successivo</translation>
    </message>
    <message>
        <source>Pre&amp;vious account</source>
        <translation>Conto &amp;precedente</translation>
    </message>
    <message>
        <source>&amp;Print the form…</source>
        <translation>Stampa il &amp;modulo…</translation>
    </message>
    <message>
        <source>Print the short &amp;form, of one page…</source>
        <translation>Stampa il modulo &amp;breve, di una pagina…</translation>
    </message>
    <message>
        <source>&amp;Load a filled-in form…</source>
        <translation>C&amp;arica un modulo compilato…</translation>
    </message>
    <message>
        <source>&amp;Write on the screen</source>
        <translation>Sc&amp;rivi sullo schermo</translation>
    </message>
    <message>
        <source>&amp;Retire the template, or use it again</source>
        <translation>R&amp;itira il campione, o riusalo</translation>
    </message>
    <message>
        <source>&amp;Erase templates and signatures…</source>
        <translation>Cancella campioni e &amp;firme…</translation>
    </message>
    <message>
        <source>&amp;Delete the account…</source>
        <translation>E&amp;limina il conto…</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuovo</translation>
    </message>
    <message>
        <source>Print form</source>
        <translation>Stampa</translation>
    </message>
    <message>
        <source>Load form</source>
        <translation>Carica</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Scrivi</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambia</translation>
    </message>
    <message>
        <source>&amp;Use the box, or leave it out</source>
        <translation>&amp;Usa la casella, o escludila</translation>
    </message>
    <message>
        <source>&amp;Crop it again</source>
        <translation>Ri&amp;tagliala di nuovo</translation>
    </message>
    <message>
        <source>&amp;Write it again</source>
        <translation>Scri&amp;vila di nuovo</translation>
    </message>
    <message>
        <source>U&amp;ndo the last stroke or crop</source>
        <translation>Annu&amp;lla l’ultimo tratto o ritaglio</translation>
    </message>
    <message>
        <source>&amp;Accept the form</source>
        <translation>Accetta il m&amp;odulo</translation>
    </message>
    <message>
        <source>&amp;Discard the form</source>
        <translation>Scarta il mo&amp;dulo</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Ritaglia</translation>
    </message>
    <message>
        <source>Use or skip</source>
        <translation>Usa o no</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Scarta</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accetta</translation>
    </message>
</context>
<context>
    <name>AccountModel</name>
    <message>
        <source>Form to accept</source>
        <translation>Modulo da accettare</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Cancellato</translation>
    </message>
    <message>
        <source>Signatures only</source>
        <translation>Solo firme</translation>
    </message>
    <message>
        <source>Not enrolled</source>
        <translation>Non registrato</translation>
    </message>
</context>
<context>
    <name>AccountStage</name>
    <message>
        <source>Its templates and signatures were erased</source>
        <translation>I suoi campioni e le firme sono stati cancellati</translation>
    </message>
    <message>
        <source>Nothing is learned from its cheques until it is enrolled again.</source>
        <translation>Dai suoi assegni non si apprende nulla finché non è registrato di nuovo.</translation>
    </message>
    <message>
        <source>Not enrolled yet</source>
        <translation>Non ancora registrato</translation>
    </message>
    <message>
        <source>Print the form, have the customer fill it in, and drop its scans here.
The pages may be askew, upside down or out of order.
For a customer in a hurry, Ctrl+Alt+P prints a form of one page.</source>
        <translation>Stampa il modulo, fallo compilare al cliente e trascina qui le scansioni.
Le pagine possono essere storte, capovolte o in disordine.
Se il cliente ha fretta, Ctrl+Alt+P stampa un modulo di una pagina.</translation>
    </message>
    <message>
        <source>Change the search, or open a new account with Ctrl+N.</source>
        <translation>Cambia la ricerca, o apri un nuovo conto con Ctrl+N.</translation>
    </message>
    <message>
        <source>No account matches</source>
        <translation>Nessun conto corrisponde</translation>
    </message>
    <message>
        <source>Open one with Ctrl+N and enrol the customer’s handwriting.
Their cheques are then read against it, and their signature is checked.</source>
        <translation>Aprine uno con Ctrl+N e registra la grafia del cliente.
I suoi assegni saranno letti a confronto con essa, e la firma verificata.</translation>
    </message>
    <message>
        <source>There are no accounts</source>
        <translation>Non ci sono conti</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Nuovo conto</translation>
    </message>
</context>
<context>
    <name>AccountWording</name>
    <message>
        <source>{count} words</source>
        <translation>Parole: {count}</translation>
    </message>
    <message>
        <source>{count} of {all} words</source>
        <translation>{count} di {all} parole</translation>
    </message>
    <message>
        <source>Digits: {count}</source>
        <translation>Cifre: {count}</translation>
    </message>
    <message>
        <source>Signatures: {count}</source>
        <translation>Firme: {count}</translation>
    </message>
    <message>
        <source>Missing: {words}</source>
        <translation>Mancano: {words}</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>Ritirato</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Modulo</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Penna</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Elenco</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>Assegno</translation>
    </message>
    <message>
        <source>Cut from {place}; accepted by {operator} on {date}.</source>
        <translation>Ritagliato da {place}; accettato da {operator} il {date}.</translation>
    </message>
    <message>
        <source>Written on the screen; accepted by {operator} on {date}.</source>
        <translation>Scritto sullo schermo; accettato da {operator} il {date}.</translation>
    </message>
    <message>
        <source>Enrolled from {place} by {operator} on {date}.</source>
        <translation>Registrato da {place}, a cura di {operator}, il {date}.</translation>
    </message>
    <message>
        <source>Learned from {place}, confirmed by {operator} on {date}.</source>
        <translation>Appreso da {place}, confermato da {operator} il {date}.</translation>
    </message>
    <message>
        <source>Learned from {place} by {operator} on {date}.</source>
        <translation>Appreso da {place}, a cura di {operator}, il {date}.</translation>
    </message>
    <message>
        <source>Also in the shared set.</source>
        <translation>Anche nell’insieme comune.</translation>
    </message>
    <message>
        <source>Only in the shared set.</source>
        <translation>Solo nell’insieme comune.</translation>
    </message>
    <message>
        <source>{holder} {number}</source>
        <translation>{holder} {number}</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Esclusa</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vuota</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>Rovinata</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Sborda</translation>
    </message>
    <message>
        <source>Another word?</source>
        <translation>Altra parola?</translation>
    </message>
    <message>
        <source>Have the customer write it in the box, with a pen or the mouse.</source>
        <translation>Fai scrivere il cliente nella casella, con una penna o il mouse.</translation>
    </message>
    <message>
        <source>It will be enrolled. Enter goes to the next.</source>
        <translation>Sarà registrata. Invio passa alla successiva.</translation>
    </message>
    <message>
        <source>It will be enrolled. To crop it again, drag around the writing.</source>
        <translation>Sarà registrata. Per ritagliarla di nuovo, trascina attorno alla scritta.</translation>
    </message>
    <message>
        <source>It will not be enrolled.</source>
        <translation>Non sarà registrata.</translation>
    </message>
    <message>
        <source>Nothing is in the box. Drag around writing that lies outside.</source>
        <translation>La casella è vuota. Trascina attorno alla scritta che sta fuori.</translation>
    </message>
    <message>
        <source>It looks struck out or blotted, so it will not be enrolled.</source>
        <translation>Sembra barrata o macchiata, quindi non sarà registrata.</translation>
    </message>
    <message>
        <source>The writing runs over the edge. Drag around all of it.</source>
        <translation>La scritta esce dal bordo. Trascina attorno a tutta la scritta.</translation>
    </message>
    <message>
        <source>It does not read as this word. If it is the word, press Space to use it.</source>
        <translation>Non si legge come questa parola. Se lo è, premi Spazio per usarla.</translation>
    </message>
    <message>
        <source>{count} of {all} boxes are ready.</source>
        <translation>Caselle pronte: {count} di {all}.</translation>
    </message>
    <message>
        <source>Flagged and left out: {count}.</source>
        <translation>Segnalate ed escluse: {count}.</translation>
    </message>
    <message>
        <source>Page {pages} is missing.</source>
        <translation>Manca la pagina {pages}.</translation>
    </message>
    <message>
        <source>Pages {pages} are missing.</source>
        <translation>Mancano le pagine {pages}.</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>E altre: {count}.</translation>
    </message>
    <message>
        <source>{words} and {count} more</source>
        <translation>{words} e altre {count}</translation>
    </message>
</context>
<context>
    <name>AccountsScreen</name>
    <message>
        <source>A form under Accounts has not been accepted.</source>
        <translation>Un modulo in Conti non è stato accettato.</translation>
    </message>
    <message>
        <source>Open an account from a scan of a cheque</source>
        <translation>Apri un conto dalla scansione di un assegno</translation>
    </message>
    <message>
        <source>Reading the code line…</source>
        <translation>Lettura della codeline…</translation>
    </message>
    <message>
        <source>Account {name} goes for good, with its holders, templates and signatures. Its cheques stay, and new ones will be learned from. To stop that, erase it instead.</source>
        <translation>Il conto {name} sparisce per sempre, con titolari, modelli e firme. Gli assegni restano, e dai nuovi si imparerà ancora. Per impedirlo, cancellane invece i modelli.</translation>
    </message>
    <message>
        <source>Delete the account?</source>
        <translation>Eliminare il conto?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Save the form, to print it</source>
        <translation>Salva il modulo, per stamparlo</translation>
    </message>
    <message>
        <source>Saved {path}. Print it on A4.</source>
        <translation>Salvato {path}. Stampalo su A4.</translation>
    </message>
    <message>
        <source>Load a filled-in form</source>
        <translation>Carica un modulo compilato</translation>
    </message>
    <message>
        <source>Reading the form…</source>
        <translation>Lettura del modulo…</translation>
    </message>
    <message>
        <source>Templates and signatures enrolled: {count}.</source>
        <translation>Campioni e firme registrati: {count}.</translation>
    </message>
    <message>
        <source>Every template and signature of account {name} goes for good, from the shared set too, and so does any list of issued cheques. The account, its holders and its cheques stay.</source>
        <translation>Tutti i modelli e le firme del conto {name} spariscono per sempre, anche dall’insieme condiviso, e così l’eventuale elenco degli assegni emessi. Il conto, i titolari e gli assegni restano.</translation>
    </message>
    <message>
        <source>Erase templates and signatures</source>
        <translation>Cancella campioni e firme</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Templates and signatures erased: {count}.</source>
        <translation>Campioni e firme cancellati: {count}.</translation>
    </message>
    <message>
        <source>Account {name} is deleted.</source>
        <translation>Il conto {name} è stato eliminato.</translation>
    </message>
    <message>
        <source>Choose its language first.</source>
        <translation>Scegli prima la sua lingua.</translation>
    </message>
    <message>
        <source>Left out {problem}.</source>
        <translation>Escluso {problem}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>Lì non è stato trovato alcun file.</translation>
    </message>
    <message>
        <source>Some pages are of account {name}. Open that account to accept them.</source>
        <translation>C’erano anche pagine del conto {name}, che attendono sotto quel conto.</translation>
    </message>
</context>
<context>
    <name>BankDirectory</name>
    <message>
        <source>Bank {code}</source>
        <translation>Banca {code}</translation>
    </message>
    <message>
        <source>Unknown bank</source>
        <translation>Banca sconosciuta</translation>
    </message>
    <message>
        <source>Drawn, and not in force</source>
        <translation>Disegnato, non in vigore</translation>
    </message>
    <message>
        <source>The site’s own</source>
        <translation>Proprio della sede</translation>
    </message>
    <message>
        <source>Shipped</source>
        <translation>Di serie</translation>
    </message>
    <message>
        <source>No layout</source>
        <translation>Nessun tracciato</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Chiudi</translation>
    </message>
</context>
<context>
    <name>BatchesPage</name>
    <message>
        <source>Batches</source>
        <translation>Lotti</translation>
    </message>
    <message>
        <source>What would explain the difference</source>
        <translation>Che cosa spiegherebbe la differenza</translation>
    </message>
    <message>
        <source>Cheques of the batch</source>
        <translation>Assegni del lotto</translation>
    </message>
    <message>
        <source>Why it is released out of balance</source>
        <translation>Perché è rilasciato senza quadratura</translation>
    </message>
    <message>
        <source>it does not balance; to release it so, say why</source>
        <translation>non quadra; per rilasciarlo così, indica il motivo</translation>
    </message>
    <message>
        <source>None of the cheques of “{name}” can be changed afterwards. This cannot be undone.</source>
        <translation>Dopo, nessun assegno di «{name}» potrà essere modificato. Non si può annullare.</translation>
    </message>
    <message>
        <source>Release the batch?</source>
        <translation>Rilasciare il lotto?</translation>
    </message>
    <message>
        <source>Each import is a batch. Drop scanned cheques on the desk.</source>
        <translation>Ogni importazione è un lotto. Trascina gli assegni scansionati sulla postazione.</translation>
    </message>
    <message>
        <source>There are no batches yet</source>
        <translation>Non ci sono ancora lotti</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Si sceglie con Ctrl+↑ e Ctrl+↓</translation>
    </message>
    <message>
        <source>Batch {number} · business date {date} · imported by {operator}</source>
        <translation>Lotto {number} · data contabile {date} · importato da {operator}</translation>
    </message>
    <message>
        <source>Release out of balance</source>
        <translation>Rilascia senza quadratura</translation>
    </message>
    <message>
        <source>Release with no slip</source>
        <translation>Rilascia senza distinta</translation>
    </message>
    <message>
        <source>Why it is released with no slip</source>
        <translation>Perché è rilasciato senza distinta</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Rilascia</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>It can be released once every cheque is decided.</source>
        <translation>Si potrà rilasciare quando ogni assegno sarà deciso.</translation>
    </message>
    <message>
        <source>Once it is released, none of its cheques can be changed.</source>
        <translation>Dopo il rilascio, nessuno dei suoi assegni si può modificare.</translation>
    </message>
    <message>
        <source>Only a supervisor can release a batch that does not balance.</source>
        <translation>Solo un supervisore può rilasciare un lotto che non quadra.</translation>
    </message>
    <message>
        <source>Looking through the other candidates…</source>
        <translation>Ricerca tra gli altri candidati…</translation>
    </message>
    <message>
        <source>Enter opens the cheque on the desk. Trust the cheque, not the sum.</source>
        <translation>Invio apre l’assegno alla postazione. Fa fede l’assegno, non la somma.</translation>
    </message>
    <message>
        <source>No other reading of one or two cheques explains it. Check the slip.</source>
        <translation>Nessun’altra lettura di uno o due assegni la spiega. Controlla la distinta.</translation>
    </message>
    <message>
        <source>key the number of cheques, and their total in figures</source>
        <translation>digita il numero degli assegni e il loro totale in cifre</translation>
    </message>
</context>
<context>
    <name>BenchMenus</name>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Ispeziona</translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation>&amp;Annota</translation>
    </message>
    <message>
        <source>&amp;Rewire</source>
        <translation>&amp;Ricollega</translation>
    </message>
    <message>
        <source>&amp;Open images…</source>
        <translation>&amp;Apri immagini…</translation>
    </message>
    <message>
        <source>Open images</source>
        <translation>Apri immagini</translation>
    </message>
    <message>
        <source>&amp;Next image</source>
        <translation>&amp;Immagine successiva</translation>
    </message>
    <message>
        <source>Pre&amp;vious image</source>
        <translation>Immagine &amp;precedente</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Precedente</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Successiva</translation>
    </message>
    <message>
        <source>Next &amp;field</source>
        <translation>&amp;Campo successivo</translation>
    </message>
    <message>
        <source>&amp;Pin this stage to compare, or unpin it</source>
        <translation>&amp;Fissa questa fase per il confronto, o liberala</translation>
    </message>
    <message>
        <source>Run &amp;every expert</source>
        <translation>Interroga &amp;ogni esperto</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>&amp;Livelli</translation>
    </message>
    <message>
        <source>Next p&amp;lot</source>
        <translation>&amp;Grafico successivo</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>I&amp;ngrandisci</translation>
    </message>
    <message>
        <source>Zoom o&amp;ut</source>
        <translation>&amp;Riduci</translation>
    </message>
    <message>
        <source>Fi&amp;t the field</source>
        <translation>A&amp;datta al campo</translation>
    </message>
    <message>
        <source>&amp;Save the images as PNG or SVG…</source>
        <translation>&amp;Salva le immagini come PNG o SVG…</translation>
    </message>
    <message>
        <source>Save the plot or the &amp;chart…</source>
        <translation>Sal&amp;va il grafico o lo schema…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>Ann&amp;ulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Rip&amp;eti</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Eli&amp;mina</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Sposta</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Riquadro</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Word cut</source>
        <translation>Parole</translation>
    </message>
    <message>
        <source>Digit cut</source>
        <translation>Cifre</translation>
    </message>
    <message>
        <source>Singularity</source>
        <translation>Singolarità</translation>
    </message>
    <message>
        <source>&amp;Transcribe</source>
        <translation>&amp;Trascrivi</translation>
    </message>
    <message>
        <source>Back to the &amp;stages</source>
        <translation>&amp;Torna alle fasi</translation>
    </message>
    <message>
        <source>Start from the &amp;machine&apos;s marks</source>
        <translation>Parti dai segni della macc&amp;hina</translation>
    </message>
    <message>
        <source>Read as &amp;annotated</source>
        <translation>&amp;Leggi come annotato</translation>
    </message>
    <message>
        <source>Show the &amp;wiring</source>
        <translation>&amp;Mostra lo schema</translation>
    </message>
    <message>
        <source>&amp;Take the digit experts apart</source>
        <translation>&amp;Scomponi gli esperti di cifre</translation>
    </message>
    <message>
        <source>&amp;Arrange the nodes</source>
        <translation>&amp;Disponi i nodi</translation>
    </message>
    <message>
        <source>Start o&amp;ver from the profile&apos;s reader</source>
        <translation>&amp;Ricomincia dal lettore del profilo</translation>
    </message>
    <message>
        <source>&amp;Open a wiring…</source>
        <translation>&amp;Apri uno schema…</translation>
    </message>
    <message>
        <source>&amp;Save the wiring as…</source>
        <translation>Salva lo schema &amp;come…</translation>
    </message>
    <message>
        <source>&amp;Make it the profile&apos;s reader of this field</source>
        <translation>Rendilo il lettore del profilo per &amp;questo campo</translation>
    </message>
    <message>
        <source>&amp;Bring back the shipped reader</source>
        <translation>R&amp;ipristina il lettore di serie</translation>
    </message>
    <message>
        <source>Click the tip of a {letter}. S gives the next letter.</source>
        <translation>Fai clic sulla punta di una {letter}. S passa alla lettera successiva.</translation>
    </message>
    <message>
        <source>Open cheques or crops</source>
        <translation>Apri assegni o ritagli</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>Salva la vista</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>Salvato {path}</translation>
    </message>
    <message>
        <source>Open a wiring</source>
        <translation>Apri uno schema</translation>
    </message>
    <message>
        <source>Opened {path}</source>
        <translation>Aperto {path}</translation>
    </message>
    <message>
        <source>Save the wiring</source>
        <translation>Salva lo schema</translation>
    </message>
    <message>
        <source>Cheques that are read from now on use this wiring.</source>
        <translation>Gli assegni letti d’ora in poi usano questo schema.</translation>
    </message>
    <message>
        <source>The shipped reader is in force again.</source>
        <translation>È di nuovo in vigore il lettore di serie.</translation>
    </message>
</context>
<context>
    <name>BenchScreen</name>
    <message>
        <source>Transcription</source>
        <translation>Trascrizione</translation>
    </message>
    <message>
        <source>Drop a cheque, a crop of a field or a folder here, or open an error under Evaluate.</source>
        <translation>Trascina qui un assegno, il ritaglio di un campo o una cartella, oppure apri un errore in Valuta.</translation>
    </message>
    <message>
        <source>At the desk, Ctrl+I brings the open cheque here.</source>
        <translation>Dalla postazione, Ctrl+I porta qui l’assegno aperto.</translation>
    </message>
    <message>
        <source>Nothing is on the bench</source>
        <translation>Il banco è vuoto</translation>
    </message>
    <message>
        <source>Work on the bench cannot be kept: {cause}.</source>
        <translation>Il lavoro al banco non si può conservare: {cause}.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Grafici</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Plots or wiring</source>
        <translation>Grafici o schema</translation>
    </message>
    <message>
        <source>Reading {file}…</source>
        <translation>Lettura di {file}…</translation>
    </message>
    <message>
        <source>If this is a crop, choose its field on the left.</source>
        <translation>Se è un ritaglio, scegli il suo campo a sinistra.</translation>
    </message>
    <message>
        <source>Wiring, changed</source>
        <translation>Schema, modificato</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>in corso…</translation>
    </message>
    <message>
        <source>Candidates of this stage</source>
        <translation>I suoi candidati</translation>
    </message>
    <message>
        <source>Final candidates</source>
        <translation>La lettura</translation>
    </message>
    <message>
        <source>{candidates}; the truth is {truth}</source>
        <translation>{candidates}; il valore vero è {truth}</translation>
    </message>
</context>
<context>
    <name>BoxEditor</name>
    <message>
        <source>The box, enlarged</source>
        <translation>La casella, ingrandita</translation>
    </message>
</context>
<context>
    <name>CandidateList</name>
    <message>
        <source>Candidates</source>
        <translation>Candidati</translation>
    </message>
    <message>
        <source>Malformed: {text}</source>
        <translation>Malformato: {text}</translation>
    </message>
</context>
<context>
    <name>CashLetterDialog</name>
    <message>
        <source>Write a clearing file</source>
        <translation>Scrivi un file di compensazione</translation>
    </message>
    <message>
        <source>The cleared cheques, for payment</source>
        <translation>Gli assegni evasi, per il pagamento</translation>
    </message>
    <message>
        <source>The returned cheques, with their reasons</source>
        <translation>Gli assegni respinti, con le causali</translation>
    </message>
    <message>
        <source>From routing number</source>
        <translation>Routing number del mittente</translation>
    </message>
    <message>
        <source>To routing number</source>
        <translation>Routing number del destinatario</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lotto</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenuto</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codifica</translation>
    </message>
    <message>
        <source>As in the file that the cheques came in</source>
        <translation>Come nel file con cui sono arrivati gli assegni</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Scrivi…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>A routing number has nine digits, the last of which is a check digit.</source>
        <translation>Un routing number ha nove cifre, e l’ultima è di controllo.</translation>
    </message>
</context>
<context>
    <name>Cause</name>
    <message>
        <source>the page is blank</source>
        <translation>la pagina è vuota</translation>
    </message>
    <message>
        <source>the image is blank</source>
        <translation>l’immagine è vuota</translation>
    </message>
    <message>
        <source>its account was erased, so it was not stored</source>
        <translation>il suo conto è stato cancellato, quindi non è stata memorizzata</translation>
    </message>
    <message>
        <source>no cheque found: it has no code line, and neither its lines nor its text are a cheque&apos;s</source>
        <translation>nessun assegno trovato: manca la codeline, e né le righe né il testo sono di un assegno</translation>
    </message>
    <message>
        <source>the page has more than the limit of {most} cheques</source>
        <translation>la pagina supera il limite di {most} assegni</translation>
    </message>
    <message>
        <source>cheque {number} of the page is no longer found</source>
        <translation>l’assegno {number} della pagina non si trova più</translation>
    </message>
    <message>
        <source>it is the back of {file}</source>
        <translation>è il retro di {file}</translation>
    </message>
    <message>
        <source>it is the grey view of {file}</source>
        <translation>è la vista in grigio di {file}</translation>
    </message>
    <message>
        <source>it is hidden; name it to have it read</source>
        <translation>è nascosto; indicalo per nome per farlo leggere</translation>
    </message>
    <message>
        <source>it is a thumbnail; name it to have it read</source>
        <translation>è una miniatura; indicala per nome per farla leggere</translation>
    </message>
    <message>
        <source>it is a folder of thumbnails; name it to have it read</source>
        <translation>è una cartella di miniature; indicala per nome per farla leggere</translation>
    </message>
    <message>
        <source>the reader failed on this page: {error}</source>
        <translation>il lettore si è bloccato su questa pagina: {error}</translation>
    </message>
    <message>
        <source>every worker that read this page stopped dead; scan it again</source>
        <translation>ogni processo che ha letto questa pagina si è arrestato; scansionala di nuovo</translation>
    </message>
    <message>
        <source>the PDF is damaged or cut off</source>
        <translation>il PDF è danneggiato o troncato</translation>
    </message>
    <message>
        <source>the PDF is protected by a password</source>
        <translation>il PDF è protetto da password</translation>
    </message>
    <message>
        <source>the image is damaged or cut off</source>
        <translation>l’immagine è danneggiata o troncata</translation>
    </message>
    <message>
        <source>a template in the database is damaged</source>
        <translation>un campione nel database è danneggiato</translation>
    </message>
    <message>
        <source>the file is larger than the limit of {most} MB</source>
        <translation>il file supera il limite di {most} MB</translation>
    </message>
    <message>
        <source>the file has more than the limit of {most} pages</source>
        <translation>il file supera il limite di {most} pagine</translation>
    </message>
    <message>
        <source>the page is larger than the limit of {most} megapixels</source>
        <translation>la pagina supera il limite di {most} megapixel</translation>
    </message>
    <message>
        <source>the file is not a JPEG, PNG, TIFF, PDF or other image that can be read</source>
        <translation>il file non è un JPEG, PNG, TIFF, PDF o altra immagine leggibile</translation>
    </message>
    <message>
        <source>this is not a regular file</source>
        <translation>non è un file normale</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>il file è vuoto</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>il file non esiste</translation>
    </message>
    <message>
        <source>the file cannot be opened: {cause}</source>
        <translation>impossibile aprire il file: {cause}</translation>
    </message>
    <message>
        <source>the file cannot be read: {cause}</source>
        <translation>impossibile leggere il file: {cause}</translation>
    </message>
    <message>
        <source>the file has no page {page}</source>
        <translation>il file non ha la pagina {page}</translation>
    </message>
    <message>
        <source>the file has changed since it was read</source>
        <translation>il file è cambiato dopo la lettura</translation>
    </message>
    <message>
        <source>the file is in a database that is not open</source>
        <translation>il file è in un database non aperto</translation>
    </message>
    <message>
        <source>no scan was found</source>
        <translation>nessuna scansione trovata</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Permesso negato</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>File o cartella inesistente</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Spazio esaurito sul disco</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>File system di sola lettura</translation>
    </message>
    <message>
        <source>{path} cannot be written: {cause}</source>
        <translation>impossibile scrivere {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be watched: {cause}</source>
        <translation>impossibile sorvegliare {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be opened: {cause}</source>
        <translation>impossibile aprire {path}: {cause}</translation>
    </message>
    <message>
        <source>{path} is not a file</source>
        <translation>{path} non è un file</translation>
    </message>
    <message>
        <source>{path} is in use; name a folder that is new or empty</source>
        <translation>{path} è in uso; indica una cartella nuova o vuota</translation>
    </message>
    <message>
        <source>{path} is the database itself or another of ChequeDesk&apos;s, and would be lost; name another file, or move that one away first</source>
        <translation>{path} è questo o un altro database di ChequeDesk, e andrebbe perso; indica un altro file, o prima spostalo</translation>
    </message>
    <message>
        <source>{path}, line {line}</source>
        <translation>{path}, riga {line}</translation>
    </message>
    <message>
        <source>{path}, page {page}</source>
        <translation>{path}, pagina {page}</translation>
    </message>
    <message>
        <source>no file is listed</source>
        <translation>nessun file è elencato</translation>
    </message>
    <message>
        <source>no cheque is listed</source>
        <translation>nessun assegno è elencato</translation>
    </message>
    <message>
        <source>no column is headed &apos;{name}&apos;</source>
        <translation>nessuna colonna ha l’intestazione &apos;{name}&apos;</translation>
    </message>
    <message>
        <source>two columns are headed &apos;{name}&apos;</source>
        <translation>due colonne hanno l’intestazione &apos;{name}&apos;</translation>
    </message>
    <message>
        <source>no column is named after a field ({names}); if these are crops, say of which field</source>
        <translation>nessuna colonna ha il nome di un campo ({names}); se sono ritagli, indica di quale campo</translation>
    </message>
    <message>
        <source>the &apos;{name}&apos; column is empty</source>
        <translation>la colonna &apos;{name}&apos; è vuota</translation>
    </message>
    <message>
        <source>these columns are not compared: {names}.</source>
        <translation>queste colonne non sono confrontate: {names}.</translation>
    </message>
    <message>
        <source>the row &apos;{text}&apos; was passed over.</source>
        <translation>la riga &apos;{text}&apos; è stata saltata.</translation>
    </message>
    <message>
        <source>this workbook is old or has a password; save it as plain .xlsx</source>
        <translation>la cartella di lavoro è vecchia o ha una password; salvala come .xlsx normale</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged; save it again</source>
        <translation>non è una cartella di lavoro .xlsx, o è danneggiata; salvala di nuovo</translation>
    </message>
    <message>
        <source>this is not CSV text; save it as CSV UTF-8</source>
        <translation>non è testo CSV; salvalo come CSV UTF-8</translation>
    </message>
    <message>
        <source>there are more cells than columns; put a comma in quotes</source>
        <translation>ci sono più celle che colonne; metti le virgole tra virgolette</translation>
    </message>
    <message>
        <source>the letters of &apos;{text}&apos; were lost; save the list as CSV UTF-8</source>
        <translation>le lettere di &apos;{text}&apos; sono andate perse; salva l’elenco come CSV UTF-8</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded account {name}; store it as text</source>
        <translation>un foglio di calcolo ha arrotondato il conto {name}; salvalo come testo</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not the number of a page</source>
        <translation>&apos;{text}&apos; non è un numero di pagina</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no cheque number</source>
        <translation>&apos;{text}&apos; non è un numero di assegno</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no amount; write it as 1234.50</source>
        <translation>&apos;{text}&apos; non è un importo; scrivilo come 1234.50</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no date; write it as 2016-02-28</source>
        <translation>&apos;{text}&apos; non è una data; scrivila come 2016-02-28</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no code line; keep it as text, and the list as CSV UTF-8</source>
        <translation>&apos;{text}&apos; non è una codeline; tienila come testo, e l’elenco come CSV UTF-8</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; in the column &apos;{name}&apos; is neither yes nor no</source>
        <translation>&apos;{text}&apos; nella colonna &apos;{name}&apos; non è né yes né no</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no account that a code line of {country} names; write it as `chequedesk read --json` prints it, with its branch</source>
        <translation>&apos;{text}&apos; non è un conto indicato da una codeline di {country}; scrivilo come lo stampa `chequedesk read --json`, con la filiale</translation>
    </message>
    <message>
        <source>no cheque can be for &apos;{text}&apos;</source>
        <translation>nessun assegno può essere di &apos;{text}&apos;</translation>
    </message>
    <message>
        <source>cheque {number} is listed twice, with different values</source>
        <translation>l’assegno {number} è elencato due volte, con valori diversi</translation>
    </message>
    <message>
        <source>Cheque {number} of account {name} was void, and now is not.</source>
        <translation>L’assegno {number} del conto {name} era annullato, e ora non lo è.</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>una virgoletta non è chiusa</translation>
    </message>
    <message>
        <source>the list is larger than the limit of {most} MB</source>
        <translation>l’elenco supera il limite di {most} MB</translation>
    </message>
    <message>
        <source>a character is not UTF-8 like the rest</source>
        <translation>un carattere non è UTF-8 come gli altri</translation>
    </message>
    <message>
        <source>this is not COCO: {error}</source>
        <translation>non è COCO: {error}</translation>
    </message>
    <message>
        <source>this is not XML: {error}</source>
        <translation>non è XML: {error}</translation>
    </message>
    <message>
        <source>this is no saved run: {error}</source>
        <translation>non è una prova salvata: {error}</translation>
    </message>
    <message>
        <source>an annotation is of image {number}, which is not listed</source>
        <translation>un’annotazione è dell’immagine {number}, che non è elencata</translation>
    </message>
    <message>
        <source>PAGE XML has no DOCTYPE; take it out</source>
        <translation>PAGE XML non ha DOCTYPE; toglilo</translation>
    </message>
    <message>
        <source>the image is {width} x {height} pixels, and the labels are for {size}</source>
        <translation>l’immagine è di {width} x {height} pixel, e le etichette sono per {size}</translation>
    </message>
    <message>
        <source>the name of account {name} is too long for a form&apos;s code</source>
        <translation>il nome del conto {name} è troppo lungo per il codice del modulo</translation>
    </message>
    <message>
        <source>it was printed by another version of ChequeDesk</source>
        <translation>è stato stampato da un’altra versione di ChequeDesk</translation>
    </message>
    <message>
        <source>its code is not that of an enrolment form</source>
        <translation>il suo codice non è di un modulo di registrazione</translation>
    </message>
    <message>
        <source>the code at its top cannot be read; scan it again at 200 dpi or more</source>
        <translation>il codice in alto è illeggibile; scansionalo di nuovo ad almeno 200 dpi</translation>
    </message>
    <message>
        <source>it is not an enrolment form: it has no corner marks</source>
        <translation>non è un modulo di registrazione: mancano i segni agli angoli</translation>
    </message>
    <message>
        <source>its corner marks are cut off or covered; scan the whole page</source>
        <translation>i segni agli angoli sono tagliati o coperti; scansiona tutta la pagina</translation>
    </message>
    <message>
        <source>its corner marks do not line up; scan one page at a time, lying flat</source>
        <translation>i segni agli angoli non sono allineati; scansiona una pagina alla volta, ben distesa</translation>
    </message>
    <message>
        <source>it belongs to account {name}</source>
        <translation>appartiene al conto {name}</translation>
    </message>
    <message>
        <source>it was printed for someone who is not a holder of the account</source>
        <translation>è stato stampato per chi non è intestatario del conto</translation>
    </message>
    <message>
        <source>it is in {one}, and the account&apos;s language is {other}</source>
        <translation>è in {one}, e la lingua del conto è {other}</translation>
    </message>
    <message>
        <source>it has the words of another version of ChequeDesk; print a new form</source>
        <translation>ha le parole di un’altra versione di ChequeDesk; stampa un nuovo modulo</translation>
    </message>
    <message>
        <source>there is no account {name} in this database</source>
        <translation>in questo database non c’è il conto {name}</translation>
    </message>
    <message>
        <source>no account can be read in its code line</source>
        <translation>nella codeline non si legge alcun conto</translation>
    </message>
    <message>
        <source>account {name} needs a language first</source>
        <translation>al conto {name} serve prima una lingua</translation>
    </message>
    <message>
        <source>{name} is a holder already</source>
        <translation>{name} è già intestatario</translation>
    </message>
    <message>
        <source>account {name} has no list of issued cheques</source>
        <translation>il conto {name} non ha un elenco di assegni emessi</translation>
    </message>
    <message>
        <source>that takes the role of {roles}, which {name} does not have</source>
        <translation>serve il ruolo {roles}, che {name} non ha</translation>
    </message>
    <message>
        <source>this database has no operator {name}; ask a supervisor</source>
        <translation>questo database non ha l’operatore {name}; chiedi a un supervisore</translation>
    </message>
    <message>
        <source>having no password, {name} must log in to the system by that name</source>
        <translation>non avendo password, {name} deve accedere al sistema con quel nome</translation>
    </message>
    <message>
        <source>too many wrong passwords were given; try again in {seconds} s</source>
        <translation>troppe password errate; riprova tra {seconds} s</translation>
    </message>
    <message>
        <source>the password is wrong</source>
        <translation>la password è errata</translation>
    </message>
    <message>
        <source>an operator needs a name</source>
        <translation>a un operatore serve un nome</translation>
    </message>
    <message>
        <source>a password needs at least {count} characters</source>
        <translation>una password deve avere almeno {count} caratteri</translation>
    </message>
    <message>
        <source>somebody must be a supervisor</source>
        <translation>qualcuno deve essere supervisore</translation>
    </message>
    <message>
        <source>there is no operator {name}; give them a role first</source>
        <translation>l’operatore {name} non esiste; prima assegnagli un ruolo</translation>
    </message>
    <message>
        <source>there is an operator {name} already</source>
        <translation>esiste già un operatore {name}</translation>
    </message>
    <message>
        <source>two keys differ, and only a supervisor may settle that</source>
        <translation>le due digitazioni differiscono, e solo un supervisore può decidere</translation>
    </message>
    <message>
        <source>others have passwords, so {name} must set one before giving a second key</source>
        <translation>gli altri hanno una password, quindi {name} deve impostarla prima di una seconda digitazione</translation>
    </message>
    <message>
        <source>nobody checks their own work</source>
        <translation>nessuno controlla il proprio lavoro</translation>
    </message>
    <message>
        <source>a second key needs two operators who are clerks or supervisors</source>
        <translation>la seconda digitazione richiede due persone con il ruolo di operatore o supervisore</translation>
    </message>
    <message>
        <source>a second key that differs stays, for a supervisor to settle</source>
        <translation>una seconda digitazione diversa resta, perché decida un supervisore</translation>
    </message>
    <message>
        <source>this cheque changed while it was open; look at it again</source>
        <translation>questo assegno è cambiato mentre era aperto; riesaminalo</translation>
    </message>
    <message>
        <source>item {number} went out in the {kind} file, and is final until a supervisor reverses it</source>
        <translation>l’elemento {number} è uscito nel file {kind}, ed è definitivo finché un supervisore non lo storna</translation>
    </message>
    <message>
        <source>this item came without an image</source>
        <translation>questo elemento è arrivato senza immagine</translation>
    </message>
    <message>
        <source>its image is not at hand; import it again</source>
        <translation>la sua immagine non è disponibile; importalo di nuovo</translation>
    </message>
    <message>
        <source>this page has been taken as a cheque already</source>
        <translation>questa pagina è già stata presa come assegno</translation>
    </message>
    <message>
        <source>only a supervisor may import under the business date {date}; leave out --today, or have a supervisor import or queue these files</source>
        <translation>solo un supervisore può importare con la data contabile {date}; ometti --today, o fai importare o accodare questi file a un supervisore</translation>
    </message>
    <message>
        <source>there is no batch {number}</source>
        <translation>il lotto {number} non esiste</translation>
    </message>
    <message>
        <source>a batch has from 1 to {most} cheques</source>
        <translation>un lotto ha da 1 a {most} assegni</translation>
    </message>
    <message>
        <source>batch {name} has been released, and is read-only</source>
        <translation>il lotto {name} è stato rilasciato, ed è di sola lettura</translation>
    </message>
    <message>
        <source>batch {name} changed meanwhile; look at it again</source>
        <translation>nel frattempo il lotto {name} è cambiato; riesaminalo</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}</source>
        <translation>il lotto {name} ha assegni da decidere: {count}</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}, the first of them item {number}</source>
        <translation>il lotto {name} ha assegni da decidere: {count}, il primo è l’elemento {number}</translation>
    </message>
    <message>
        <source>batch {name} does not balance; to release it so, say why</source>
        <translation>il lotto {name} non quadra; per rilasciarlo così, indica il motivo</translation>
    </message>
    <message>
        <source>record {number}</source>
        <translation>record n. {number}</translation>
    </message>
    <message>
        <source>the file is cut off in the middle of this record</source>
        <translation>il file è troncato a metà di questo record</translation>
    </message>
    <message>
        <source>the clearing item is cut off</source>
        <translation>l’elemento di compensazione è troncato</translation>
    </message>
    <message>
        <source>the clearing file is sound, but holds no cheque</source>
        <translation>il file di compensazione è integro, ma non contiene assegni</translation>
    </message>
    <message>
        <source>it is an X9 file, which takes the profile {one}, not {other}</source>
        <translation>è un file X9, che richiede il profilo {one}, non {other}</translation>
    </message>
    <message>
        <source>it is a credit of {amount}, and no cheque</source>
        <translation>è un accredito di {amount}, non un assegno</translation>
    </message>
    <message>
        <source>it is preliminary information of the cheque {line} for {amount}, which is not yet presented</source>
        <translation>è un preavviso dell’assegno {line} di {amount}, non ancora presentato</translation>
    </message>
    <message>
        <source>it is a notice, of no value, of the return of the cheque {line} for {amount}</source>
        <translation>è un avviso, senza valore, del reso dell’assegno {line} di {amount}</translation>
    </message>
    <message>
        <source>item {number} does not fit a record: {error}</source>
        <translation>l’elemento {number} non entra in un record: {error}</translation>
    </message>
    <message>
        <source>there is no batch {number} with cheques of the profile us</source>
        <translation>non c’è un lotto {number} con assegni del profilo us</translation>
    </message>
    <message>
        <source>an X9 file takes cheques of the profile us, and there are none</source>
        <translation>un file X9 richiede assegni del profilo us, e non ce ne sono</translation>
    </message>
    <message>
        <source>no cheque was returned</source>
        <translation>nessun assegno è stato reso</translation>
    </message>
    <message>
        <source>no cheque was cleared</source>
        <translation>nessun assegno è stato approvato</translation>
    </message>
    <message>
        <source>these items are preliminary, or notices; wait for the final file</source>
        <translation>questi elementi sono preliminari, o avvisi; attendi il file definitivo</translation>
    </message>
    <message>
        <source>the items of a test file cannot go into one file with real cheques</source>
        <translation>gli elementi di un file di prova non possono stare in un file con assegni veri</translation>
    </message>
    <message>
        <source>give the routing numbers of the file&apos;s origin and its destination</source>
        <translation>indica i routing number dell’origine e della destinazione del file</translation>
    </message>
    <message>
        <source>{text} is no routing number</source>
        <translation>{text} non è un routing number</translation>
    </message>
    <message>
        <source>item {number} has no amount; key it on the desk</source>
        <translation>l’elemento {number} non ha importo; digitalo dalla postazione</translation>
    </message>
    <message>
        <source>item {number} has no code line; key it on the desk</source>
        <translation>l’elemento {number} non ha codeline; digitala dalla postazione</translation>
    </message>
    <message>
        <source>the code line of item {number} is a doubtful reading that nobody has confirmed; open it on the desk, key or confirm its code line, and return it again</source>
        <translation>la codeline dell’elemento {number} è una lettura dubbia che nessuno ha confermato; aprilo dalla postazione, digita o conferma la codeline, e rendilo di nuovo</translation>
    </message>
    <message>
        <source>there is no item {number} that stands as sent in a clearing file</source>
        <translation>non c’è un elemento {number} che risulti inviato in un file di compensazione</translation>
    </message>
    <message>
        <source>say why the cheque is taken back</source>
        <translation>indica perché l’assegno viene stornato</translation>
    </message>
    <message>
        <source>a verdict was changed while the file was written; write it again</source>
        <translation>una decisione è cambiata durante la scrittura del file; scrivilo di nuovo</translation>
    </message>
    <message>
        <source>the currency and the order of the date of {country} are fixed</source>
        <translation>la valuta e l’ordine della data di {country} sono fissi</translation>
    </message>
    <message>
        <source>{text} is not a currency code of ISO 4217, such as GBP</source>
        <translation>{text} non è un codice di valuta ISO 4217, come GBP</translation>
    </message>
    <message>
        <source>a limit for large amounts must not be looser than that for all amounts</source>
        <translation>un limite per importi elevati non può essere più largo di quello per tutti gli importi</translation>
    </message>
    <message>
        <source>no cheque has a verdict yet, and no page is annotated</source>
        <translation>nessun assegno ha ancora una decisione, e nessuna pagina è annotata</translation>
    </message>
    <message>
        <source>whole images of the office&apos;s cheques are exported only by a supervisor; a researcher may export the format crops</source>
        <translation>solo un supervisore esporta le immagini intere degli assegni dell’ufficio; un ricercatore può esportare il formato crops</translation>
    </message>
    <message>
        <source>the expert {name} does not read {fields}</source>
        <translation>l’esperto {name} non legge {fields}</translation>
    </message>
    <message>
        <source>this curve is not of the reader that the desk uses</source>
        <translation>questa curva non è del lettore usato dalla postazione</translation>
    </message>
    <message>
        <source>the run has not one reading for each example</source>
        <translation>la prova non ha una lettura per ogni esempio</translation>
    </message>
    <message>
        <source>the thresholds were changed meanwhile; look at the curve again</source>
        <translation>nel frattempo le soglie sono cambiate; riesamina la curva</translation>
    </message>
    <message>
        <source>the site has no layout {name} of its own</source>
        <translation>la sede non ha un proprio tracciato {name}</translation>
    </message>
    <message>
        <source>the name {name} is taken by {owner}</source>
        <translation>il nome {name} è già usato da {owner}</translation>
    </message>
    <message>
        <source>the amount was transcribed otherwise meanwhile; cut the digits again</source>
        <translation>nel frattempo l’importo è stato trascritto diversamente; ritaglia di nuovo le cifre</translation>
    </message>
    <message>
        <source>a digit of an amount can only be made another digit</source>
        <translation>una cifra di un importo può diventare solo un’altra cifra</translation>
    </message>
    <message>
        <source>a template was changed or removed meanwhile</source>
        <translation>nel frattempo un campione è stato cambiato o rimosso</translation>
    </message>
    <message>
        <source>learning was cancelled</source>
        <translation>l’apprendimento è stato annullato</translation>
    </message>
    <message>
        <source>the learned state was changed meanwhile; learn again</source>
        <translation>nel frattempo lo stato appreso è cambiato; ripeti l’apprendimento</translation>
    </message>
    <message>
        <source>{path} is the database itself</source>
        <translation>{path} è il database stesso</translation>
    </message>
    <message>
        <source>{path} is the database itself; choose another file</source>
        <translation>{path} è il database stesso; scegli un altro file</translation>
    </message>
    <message>
        <source>{path} fails its audit, so it was not restored: {cause}</source>
        <translation>{path} non supera la verifica, quindi non è stato ripristinato: {cause}</translation>
    </message>
    <message>
        <source>{path} holds nothing, so it was not restored</source>
        <translation>{path} non contiene nulla, quindi non è stato ripristinato</translation>
    </message>
    <message>
        <source>{path} is not empty, so nothing was copied</source>
        <translation>{path} non è vuoto, quindi nulla è stato copiato</translation>
    </message>
    <message>
        <source>there is no database at {path}</source>
        <translation>non c’è un database in {path}</translation>
    </message>
    <message>
        <source>{path} is not a ChequeDesk database</source>
        <translation>{path} non è un database di ChequeDesk</translation>
    </message>
    <message>
        <source>{path} was made by a newer ChequeDesk; upgrade to open it</source>
        <translation>{path} è stato creato da un ChequeDesk più recente; aggiorna per aprirlo</translation>
    </message>
    <message>
        <source>{path} is locked by another program; try again when that has finished</source>
        <translation>{path} è bloccato da un altro programma; riprova quando ha finito</translation>
    </message>
    <message>
        <source>{path} cannot be opened; check the path and its permissions</source>
        <translation>impossibile aprire {path}; controlla il percorso e i permessi</translation>
    </message>
    <message>
        <source>{path} is damaged; restore it from a backup</source>
        <translation>{path} è danneggiato; ripristinalo da un backup</translation>
    </message>
    <message>
        <source>{path} cannot grow because the disk is full</source>
        <translation>{path} non può crescere perché il disco è pieno</translation>
    </message>
    <message>
        <source>{path} cannot be read or written; its disk may be full, failing or gone</source>
        <translation>impossibile leggere o scrivere {path}; il disco può essere pieno, guasto o assente</translation>
    </message>
    <message>
        <source>{path} is read-only</source>
        <translation>{path} è di sola lettura</translation>
    </message>
    <message>
        <source>{path} does not allow that to this database user</source>
        <translation>{path} non lo consente a questo utente del database</translation>
    </message>
    <message>
        <source>{path} refused a part of the change</source>
        <translation>{path} ha rifiutato una parte della modifica</translation>
    </message>
    <message>
        <source>{path} refused: {error}</source>
        <translation>{path} ha rifiutato: {error}</translation>
    </message>
    <message>
        <source>{path} cannot be reached: {error}</source>
        <translation>{path} non è raggiungibile: {error}</translation>
    </message>
    <message>
        <source>the connection to {path} was lost</source>
        <translation>la connessione a {path} è caduta</translation>
    </message>
    <message>
        <source>{path} must be created with the encoding UTF8</source>
        <translation>{path} va creato con la codifica UTF8</translation>
    </message>
    <message>
        <source>{scheme}:// databases are not supported; give a file or postgresql://</source>
        <translation>i database {scheme}:// non sono supportati; indica un file o postgresql://</translation>
    </message>
    <message>
        <source>the scan is gone; the database may have been restored</source>
        <translation>la scansione non c’è più; il database potrebbe essere stato ripristinato</translation>
    </message>
    <message>
        <source>what was open is gone; the database may have been restored</source>
        <translation>ciò che era aperto non c’è più; il database potrebbe essere stato ripristinato</translation>
    </message>
</context>
<context>
    <name>ChangePasswordDialog</name>
    <message>
        <source>Present password, if you have one</source>
        <translation>Password attuale, se ne hai una</translation>
    </message>
    <message>
        <source>Change my password</source>
        <translation>Cambia la mia password</translation>
    </message>
</context>
<context>
    <name>ChecklistModel</name>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Sconosciuto</translation>
    </message>
    <message>
        <source>To be keyed</source>
        <translation>Da digitare</translation>
    </message>
    <message>
        <source>Being changed</source>
        <translation>In modifica</translation>
    </message>
    <message>
        <source>Keyed</source>
        <translation>Digitato</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Controllato</translation>
    </message>
</context>
<context>
    <name>ChecksPage</name>
    <message>
        <source>Highest risk</source>
        <translation>Rischio massimo</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non impostata</translation>
    </message>
    <message>
        <source>From the amount</source>
        <translation>Dall’importo</translation>
    </message>
    <message>
        <source>Stop from</source>
        <translation>Ferma da</translation>
    </message>
    <message>
        <source>Any amount</source>
        <translation>Ogni importo</translation>
    </message>
    <message>
        <source>Issued cheques (Positive Pay)</source>
        <translation>Assegni emessi (Positive Pay)</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Conto</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Assegni</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Ultima modifica</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>The cheques of account {account} will no longer be compared with a list.</source>
        <translation>Gli assegni del conto {account} non saranno più confrontati con un elenco.</translation>
    </message>
    <message>
        <source>Withdraw the list</source>
        <translation>Ritira l’elenco</translation>
    </message>
    <message>
        <source>Choose an account’s list first.</source>
        <translation>Scegli prima l’elenco di un conto.</translation>
    </message>
    <message>
        <source>All amounts</source>
        <translation>Tutti gli importi</translation>
    </message>
    <message>
        <source>Stricter limits for large amounts</source>
        <translation>Limiti più severi per importi elevati</translation>
    </message>
    <message>
        <source>An amount needs no person if the chance that it is wrong is at most this, such as 1/500. Most accepted amounts are far safer than the limit. Enter sets it.</source>
        <translation>Un importo non richiede una persona se la probabilità che sia errato non supera questa, per esempio 1/500. Quasi tutti gli importi accettati sono molto più sicuri del limite. Invio lo imposta.</translation>
    </message>
    <message>
        <source>Another ink in the amount stops a cheque from this amount on. Under it, that is only a warning. Enter sets it.</source>
        <translation>Un altro inchiostro nell’importo ferma l’assegno da questo importo in su. Al di sotto è solo un avviso. Invio lo imposta.</translation>
    </message>
    <message>
        <source>A cheque of these accounts stops if it is void or not on the list, or if its amount, date or payee differs. To add a list, press Ctrl+Shift+L.</source>
        <translation>Un assegno di questi conti si ferma se è annullato o non è in elenco, o se importo, data o beneficiario differiscono. Per aggiungere un elenco premi Ctrl+Shift+L.</translation>
    </message>
    <message>
        <source>Risk of a wrong amount</source>
        <translation>Rischio di un importo errato</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>Seconda penna</translation>
    </message>
    <message>
        <source>Checks on the cheques of {country}</source>
        <translation>Controlli sugli assegni: {country}</translation>
    </message>
    <message>
        <source>No risk is set, so amounts are judged by fixed scores.</source>
        <translation>Nessun rischio è impostato: gli importi sono giudicati con punteggi fissi.</translation>
    </message>
    <message>
        <source>key each risk as 1/500 or 0.2%, at most 1/10, and each amount in figures</source>
        <translation>digita ogni rischio come 1/500 o 0,2%, al massimo 1/10, e ogni importo in cifre</translation>
    </message>
    <message>
        <source>key the amount in figures, or leave it empty</source>
        <translation>digita l’importo in cifre, o lascialo vuoto</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>Vale per gli assegni letti da ora in poi.</translation>
    </message>
</context>
<context>
    <name>ChequeSides</name>
    <message>
        <source>Back of the cheque</source>
        <translation>Retro dell’assegno</translation>
    </message>
    <message>
        <source>Front of the cheque, in grey</source>
        <translation>Fronte dell’assegno, in grigio</translation>
    </message>
</context>
<context>
    <name>ChequeView</name>
    <message>
        <source>Cheque image</source>
        <translation>Immagine dell’assegno</translation>
    </message>
</context>
<context>
    <name>ChoicePanel</name>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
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
        <translation>La prova con cui confrontare</translation>
    </message>
    <message>
        <source>The two runs</source>
        <translation>Le due prove</translation>
    </message>
    <message>
        <source>Change something and run again, to see what it did.</source>
        <translation>Cambia qualcosa e ripeti la prova, per vederne l’effetto.</translation>
    </message>
    <message>
        <source>The two have no example in common.</source>
        <translation>Le due non hanno esempi in comune.</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>L’altra</translation>
    </message>
    <message>
        <source>This one</source>
        <translation>Questa</translation>
    </message>
    <message>
        <source>No example changed.</source>
        <translation>Nessun esempio è cambiato.</translation>
    </message>
    <message>
        <source>That is within chance</source>
        <translation>Rientra nel caso</translation>
    </message>
    <message>
        <source>This one is better</source>
        <translation>Questa è migliore</translation>
    </message>
    <message>
        <source>This one is worse</source>
        <translation>Questa è peggiore</translation>
    </message>
    <message>
        <source>Became right: {gained}. Became wrong: {lost}. {judgement} (p = {p:.2g}).</source>
        <translation>Diventati giusti: {gained}. Diventati sbagliati: {lost}. {judgement} (p = {p:.2g}).</translation>
    </message>
</context>
<context>
    <name>ConfusionPane</name>
    <message>
        <source>Confusion matrix</source>
        <translation>Matrice di confusione</translation>
    </message>
    <message>
        <source>A row is what is written, and a column what it was read as.</source>
        <translation>La riga è ciò che è scritto, la colonna come è stato letto.</translation>
    </message>
    <message>
        <source>No example is in this cell.</source>
        <translation>Nessun esempio in questa cella.</translation>
    </message>
</context>
<context>
    <name>ConventionsCard</name>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non impostata</translation>
    </message>
    <message>
        <source>Order of the date</source>
        <translation>Ordine della data</translation>
    </message>
    <message>
        <source>Not set: a person decides what 5/6 means</source>
        <translation>Non impostato: una persona decide che cosa significa 5/6</translation>
    </message>
    <message>
        <source>Day first: 5/6 is the 5th of June</source>
        <translation>Prima il giorno: 5/6 è il 5 giugno</translation>
    </message>
    <message>
        <source>Month first: 5/6 is the 6th of May</source>
        <translation>Prima il mese: 5/6 è il 6 maggio</translation>
    </message>
    <message>
        <source>The currency is a code of three letters, such as GBP. Enter sets it.</source>
        <translation>La valuta è un codice di tre lettere, come GBP. Invio la imposta.</translation>
    </message>
    <message>
        <source>Your country’s cheques</source>
        <translation>Gli assegni del tuo paese</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>Vale per gli assegni letti da ora in poi.</translation>
    </message>
</context>
<context>
    <name>CountryOffer</name>
    <message>
        <source>Read as a cheque of {country}.</source>
        <translation>Letto come assegno di: {country}.</translation>
    </message>
    <message>
        <source>This has the code line of {country}. {key} reads it as such a cheque.</source>
        <translation>La codeline è di: {country}. {key} lo legge come tale.</translation>
    </message>
    <message>
        <source>This names the currency of {country}. {key} reads it as such a cheque.</source>
        <translation>La valuta indicata è di: {country}. {key} lo legge come tale.</translation>
    </message>
</context>
<context>
    <name>CurveChart</name>
    <message>
        <source>The error against the read rate</source>
        <translation>L’errore rispetto al tasso di lettura</translation>
    </message>
    <message>
        <source>Accepted, % of all</source>
        <translation>Accettati, % del totale</translation>
    </message>
    <message>
        <source>Wrong, % of those accepted</source>
        <translation>Sbagliati, % degli accettati</translation>
    </message>
    <message>
        <source>At most, with 95% confidence</source>
        <translation>Al massimo, con confidenza del 95%</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Osservato</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>In vigore</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Scelta</translation>
    </message>
</context>
<context>
    <name>DatasetMenu</name>
    <message>
        <source>&amp;Labelled data</source>
        <translation>&amp;Dati etichettati</translation>
    </message>
    <message>
        <source>Export &amp;crops and their lists…</source>
        <translation>&amp;Esporta i ritagli e i loro elenchi…</translation>
    </message>
    <message>
        <source>Export as &amp;PAGE XML…</source>
        <translation>Esporta &amp;come PAGE XML…</translation>
    </message>
    <message>
        <source>Export as C&amp;OCO…</source>
        <translation>E&amp;sporta come COCO…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>Esporta come {format}…</translation>
    </message>
    <message>
        <source>Import a folder of PAGE &amp;XML or COCO…</source>
        <translation>Importa una cartella di PAGE &amp;XML o COCO…</translation>
    </message>
    <message>
        <source>Import a &amp;list of cheques…</source>
        <translation>Importa un elenco di &amp;assegni…</translation>
    </message>
    <message>
        <source>Import a list of c&amp;rops</source>
        <translation>Importa un elenco di &amp;ritagli</translation>
    </message>
    <message>
        <source>Let imports over&amp;write annotations</source>
        <translation>&amp;Le importazioni sovrascrivono le annotazioni</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>A&amp;nnulla</translation>
    </message>
    <message>
        <source>Export into a new folder inside</source>
        <translation>Esporta in una nuova cartella dentro</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Esportazione</translation>
    </message>
    <message>
        <source>Import PAGE XML or COCO</source>
        <translation>Importa PAGE XML o COCO</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importazione</translation>
    </message>
    <message>
        <source>Import a labelled list</source>
        <translation>Importa un elenco etichettato</translation>
    </message>
    <message>
        <source>Pages exported to {path}: {count}.</source>
        <translation>Pagine esportate in {path}: {count}.</translation>
    </message>
    <message>
        <source>Pages annotated: {added}. Unchanged: {known}.</source>
        <translation>Pagine annotate: {added}. Invariate: {known}.</translation>
    </message>
    <message>
        <source>Left out: {count}. The first is {problem}.</source>
        <translation>Esclusi: {count}. Il primo è {problem}.</translation>
    </message>
    <message>
        <source>Stopped: {cause}</source>
        <translation>Interrotto: {cause}</translation>
    </message>
</context>
<context>
    <name>DayPage</name>
    <message>
        <source>The day’s summary</source>
        <translation>Il riepilogo del giorno</translation>
    </message>
    <message>
        <source>Save the summary</source>
        <translation>Salva il riepilogo</translation>
    </message>
    <message>
        <source>Saved {path}.</source>
        <translation>Salvato {path}.</translation>
    </message>
</context>
<context>
    <name>DeskMenus</name>
    <message>
        <source>&amp;Cheque</source>
        <translation>&amp;Assegno</translation>
    </message>
    <message>
        <source>&amp;Queue</source>
        <translation>&amp;Coda</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vista</translation>
    </message>
    <message>
        <source>&amp;Overlays</source>
        <translation>&amp;Livelli</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Accept the field; after the last one, confirm</source>
        <translation>Accetta il campo; dopo l’ultimo, conferma</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Invio</translation>
    </message>
    <message>
        <source>Overrule the objection that is shown</source>
        <translation>Supera l’obiezione mostrata</translation>
    </message>
    <message>
        <source>Pick a candidate</source>
        <translation>Scegli un candidato</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo successivo</translation>
    </message>
    <message>
        <source>Shift+Tab</source>
        <translation>Maiusc+Tab</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>Campo precedente</translation>
    </message>
    <message>
        <source>Alt+Arrows</source>
        <translation>Alt+Frecce</translation>
    </message>
    <message>
        <source>Move the image</source>
        <translation>Sposta l’immagine</translation>
    </message>
    <message>
        <source>&amp;Return the cheque…</source>
        <translation>&amp;Respingi l’assegno…</translation>
    </message>
    <message>
        <source>&amp;Skip to the next</source>
        <translation>&amp;Salta al successivo</translation>
    </message>
    <message>
        <source>Go to the &amp;previous</source>
        <translation>&amp;Vai al precedente</translation>
    </message>
    <message>
        <source>Say &amp;whose cheque it is…</source>
        <translation>&amp;Indica di chi è l’assegno…</translation>
    </message>
    <message>
        <source>This &amp;is a cheque</source>
        <translation>Quest&amp;o è un assegno</translation>
    </message>
    <message>
        <source>This is a cheque</source>
        <translation>Questo è un assegno</translation>
    </message>
    <message>
        <source>Read as the &amp;offered country’s</source>
        <translation>Leggi secondo il paese pr&amp;oposto</translation>
    </message>
    <message>
        <source>&amp;Undo the last verdict</source>
        <translation>&amp;Annulla l’ultima decisione</translation>
    </message>
    <message>
        <source>Re&amp;verse a sent cheque…</source>
        <translation>S&amp;torna un assegno inviato…</translation>
    </message>
    <message>
        <source>Back to &amp;keying</source>
        <translation>&amp;Torna alla digitazione</translation>
    </message>
    <message>
        <source>Pick a &amp;candidate</source>
        <translation>Scegli un &amp;candidato</translation>
    </message>
    <message>
        <source>Candidate {number}</source>
        <translation>Candidato {number}</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Salta</translation>
    </message>
    <message>
        <source>Return…</source>
        <translation>Respingi…</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>Cr&amp;onologia</translation>
    </message>
    <message>
        <source>Open its &amp;account</source>
        <translation>Apri il suo co&amp;nto</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>Apri sul &amp;banco</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>C&amp;erca</translation>
    </message>
    <message>
        <source>Choose a &amp;batch</source>
        <translation>Scegli un &amp;lotto</translation>
    </message>
    <message>
        <source>&amp;Turn the cheque over</source>
        <translation>&amp;Gira l’assegno</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>I&amp;ngrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ri&amp;duci</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>&amp;Assegno intero</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>S&amp;posta</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Sinistra</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Destra</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Su</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Giù</translation>
    </message>
    <message>
        <source>Each &amp;expert alone</source>
        <translation>&amp;Ogni esperto da solo</translation>
    </message>
    <message>
        <source>&amp;Field boxes</source>
        <translation>Ri&amp;quadri dei campi</translation>
    </message>
    <message>
        <source>&amp;Suspect ink</source>
        <translation>Inchiostro &amp;sospetto</translation>
    </message>
</context>
<context>
    <name>DeskScreen</name>
    <message>
        <source>This cheque was open when the desk stopped. Check what is keyed.</source>
        <translation>Questo assegno era aperto quando il programma si è fermato. Controllare i valori digitati.</translation>
    </message>
    <message>
        <source>The code line names account {account}. If it is misread, key it.</source>
        <translation>La codeline indica il conto {account}. Se è letta male, digitala.</translation>
    </message>
    <message>
        <source>There is no image of this cheque’s back.</source>
        <translation>Non c’è l’immagine del retro di questo assegno.</translation>
    </message>
    <message>
        <source>Its code line names no account.</source>
        <translation>La sua codeline non indica alcun conto.</translation>
    </message>
    <message>
        <source>There is nothing of yours to undo.</source>
        <translation>Non c’è nulla di tuo da annullare.</translation>
    </message>
    <message>
        <source>Undone: {verdict}</source>
        <translation>Annullato: {verdict}</translation>
    </message>
    <message>
        <source>Only a cheque that was sent can be reversed.</source>
        <translation>Si può stornare solo un assegno inviato.</translation>
    </message>
    <message>
        <source>The connection is back. Press Enter to save what you keyed.</source>
        <translation>La connessione è tornata. Premi Invio per salvare quanto digitato.</translation>
    </message>
    <message>
        <source>{operator} has this cheque open too. The first verdict holds.</source>
        <translation>Anche {operator} ha aperto questo assegno. Vale la prima decisione.</translation>
    </message>
    <message>
        <source>The connection to the database is lost. What you keyed is kept: press Enter again when it is back.</source>
        <translation>La connessione al database è caduta. Ciò che hai digitato è conservato: premi di nuovo Invio quando torna.</translation>
    </message>
    <message>
        <source>Not saved: {cause}. What you keyed is kept.</source>
        <translation>Non salvato: {cause}. Ciò che hai digitato è conservato.</translation>
    </message>
</context>
<context>
    <name>DeskStage</name>
    <message>
        <source>Whose cheque?</source>
        <translation>Di chi?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>Gira</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>{file}
If this is a cheque, scan it again and import the new file.</source>
        <translation>{file}
Se è un assegno, scansionalo di nuovo e importa il nuovo file.</translation>
    </message>
    <message>
        <source>If this is a cheque, say so with Ctrl+K and key it.</source>
        <translation>Se è un assegno, dillo con Ctrl+K e digitalo.</translation>
    </message>
    <message>
        <source>{file} was not read</source>
        <translation>{file} non è stato letto</translation>
    </message>
    <message>
        <source>{file} is waiting to be read</source>
        <translation>{file} è in attesa di lettura</translation>
    </message>
    <message>
        <source>A worker will read it. To start one: chequedesk work</source>
        <translation>Lo leggerà un processo di lettura. Per avviarne uno: chequedesk work</translation>
    </message>
    <message>
        <source>This cheque cannot be opened</source>
        <translation>Questo assegno non si può aprire</translation>
    </message>
    <message>
        <source>The next one that needs you will open here.</source>
        <translation>Qui si aprirà il prossimo che ha bisogno di te.</translation>
    </message>
    <message>
        <source>Reading the cheques…</source>
        <translation>Lettura degli assegni…</translation>
    </message>
    <message>
        <source>A folder, or JPEG, PNG, BMP, TIFF, PDF and X9 files.</source>
        <translation>Una cartella, o file JPEG, PNG, BMP, TIFF, PDF e X9.</translation>
    </message>
    <message>
        <source>Drop scanned cheques here</source>
        <translation>Trascina qui gli assegni scansionati</translation>
    </message>
    <message>
        <source>Export the results with Ctrl+E, or drop more cheques here.
Any file that could not be read is under Not read, Ctrl+4.</source>
        <translation>Esporta i risultati con Ctrl+E, o trascina qui altri assegni.
I file che non è stato possibile leggere sono in Non letti, Ctrl+4.</translation>
    </message>
    <message>
        <source>Nothing is left to review</source>
        <translation>Non resta nulla da verificare</translation>
    </message>
    <message>
        <source>They are open at other desks, or need another person’s key.
The next one that needs you will open here.</source>
        <translation>Sono aperti in altre postazioni, o richiedono la digitazione di un altro.
Qui si aprirà il prossimo che ha bisogno di te.</translation>
    </message>
    <message>
        <source>The remaining cheques are with other operators</source>
        <translation>Gli altri sono presso i colleghi</translation>
    </message>
    <message>
        <source>Change the search, or look under All with Ctrl+5.</source>
        <translation>Cambia la ricerca, o guarda in Tutti con Ctrl+5.</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Qui nulla corrisponde</translation>
    </message>
    <message>
        <source>Ctrl+1 goes back to the cheques to review.</source>
        <translation>Ctrl+1 torna agli assegni da verificare.</translation>
    </message>
    <message>
        <source>There are none of these</source>
        <translation>Non ce ne sono</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Account</source>
        <translation>Conto</translation>
    </message>
    <message>
        <source>To merge this account into another, key that one’s name.</source>
        <translation>Per unire questo conto a un altro, digitare il nome di quello.</translation>
    </message>
    <message>
        <source>Number printed on its cheques</source>
        <translation>Numero stampato sugli assegni</translation>
    </message>
    <message>
        <source>Optional, to search by</source>
        <translation>Facoltativo, per la ricerca</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>To remove a holder, clear the name. Their signatures are retired.</source>
        <translation>Per togliere un intestatario, svuota il nome. Le sue firme sono ritirate.</translation>
    </message>
    <message>
        <source>Everyone who may sign. Each gets boxes on the form.</source>
        <translation>Tutti coloro che possono firmare. Ognuno ha le sue caselle sul modulo.</translation>
    </message>
    <message>
        <source>Account {old} is now {name}.</source>
        <translation>Il conto {old} ora è {name}.</translation>
    </message>
    <message>
        <source>Account {old} is merged into {name}.</source>
        <translation>Il conto {old} è stato unito a {name}.</translation>
    </message>
    <message>
        <source>key the account first</source>
        <translation>digita prima il conto</translation>
    </message>
    <message>
        <source>these digits are no code line; one may be missing</source>
        <translation>queste cifre non sono una codeline; forse ne manca una</translation>
    </message>
    <message>
        <source>Account {name} exists already. It will get the holders, templates and signatures of {old}, which will be deleted. This cannot be undone.</source>
        <translation>Il conto {name} esiste già. Riceverà titolari, modelli e firme di {old}, che sarà eliminato. Non si può annullare.</translation>
    </message>
    <message>
        <source>Merge the accounts?</source>
        <translation>Unire i conti?</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Unisci</translation>
    </message>
    <message>
        <source>account {name} exists already</source>
        <translation>il conto {name} esiste già</translation>
    </message>
    <message>
        <source>Account {name} exists already.</source>
        <translation>Il conto {name} esiste già.</translation>
    </message>
    <message>
        <source>Account {name} exists already. Saving merges this one into it.</source>
        <translation>Il conto {name} esiste già. Salvando, questo gli viene unito.</translation>
    </message>
    <message>
        <source>Cheques whose code line names {account} are read as this account’s.</source>
        <translation>Gli assegni la cui codeline indica {account} sono letti come di questo conto.</translation>
    </message>
    <message>
        <source>Taken as branch and account {account} of a code line. If it is the number printed on the face, no cheque will match: key the whole line at the foot.</source>
        <translation>Inteso come filiale e conto {account} di una codeline. Se è il numero stampato sul fronte, nessun assegno corrisponderà: digita tutta la riga in basso.</translation>
    </message>
    <message>
        <source>Key the digits at the foot of one of its cheques, left to right.</source>
        <translation>Digita le cifre in fondo a un suo assegno, da sinistra a destra.</translation>
    </message>
    <message>
        <source>No code line names this account, so a clerk must assign its cheques.</source>
        <translation>Nessuna codeline lo indica, quindi un operatore dovrà dire quali assegni sono suoi.</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Intestatario</translation>
    </message>
    <message>
        <source>Another holder</source>
        <translation>Altro intestatario</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Language of its cheques</source>
        <translation>Lingua dei suoi assegni</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>Intestatari</translation>
    </message>
</context>
<context>
    <name>DisplayNames</name>
    <message>
        <source>Words</source>
        <translation>Lettere</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Cifre</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Mese</translation>
    </message>
    <message>
        <source>As the clearing file states it</source>
        <translation>Come lo indica il file di compensazione</translation>
    </message>
    <message>
        <source>Preliminary</source>
        <translation>Preliminare</translation>
    </message>
    <message>
        <source>Notice of a return</source>
        <translation>Avviso di insoluto</translation>
    </message>
    <message>
        <source>Came back unpaid</source>
        <translation>Tornato insoluto</translation>
    </message>
    <message>
        <source>No image</source>
        <translation>Nessuna immagine</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Annullato</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>Alterato</translation>
    </message>
    <message>
        <source>Not as issued</source>
        <translation>Diverso dall’emesso</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>Seconda penna</translation>
    </message>
    <message>
        <source>Differs from the stated amount</source>
        <translation>Diverso dall’importo dichiarato</translation>
    </message>
    <message>
        <source>Differs from the encoded amount</source>
        <translation>Diverso dall’importo codificato</translation>
    </message>
    <message>
        <source>A second amount</source>
        <translation>Un secondo importo</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>Lettere e cifre differiscono</translation>
    </message>
    <message>
        <source>Words are not an amount</source>
        <translation>Lettere senza un importo</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>Presentato due volte</translation>
    </message>
    <message>
        <source>Presented again</source>
        <translation>Ripresentato</translation>
    </message>
    <message>
        <source>A field is missing</source>
        <translation>Manca qualcosa</translation>
    </message>
    <message>
        <source>Hard to read</source>
        <translation>Si legge male</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Non firmato</translation>
    </message>
    <message>
        <source>Doubtful signature</source>
        <translation>Firma dubbia</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>Postdatato</translation>
    </message>
    <message>
        <source>Presented late</source>
        <translation>Presentato in ritardo</translation>
    </message>
    <message>
        <source>Stale if drawn in this town</source>
        <translation>Scaduto se emesso su piazza</translation>
    </message>
    <message>
        <source>No opinion</source>
        <translation>Nessun parere</translation>
    </message>
    <message>
        <source>No writing found</source>
        <translation>Nessuna scrittura trovata</translation>
    </message>
    <message>
        <source>No templates of these words</source>
        <translation>Nessun modello di queste parole</translation>
    </message>
    <message>
        <source>Not made for this writing</source>
        <translation>Non adatto a questa scrittura</translation>
    </message>
    <message>
        <source>The scan is too coarse</source>
        <translation>La scansione è troppo grossolana</translation>
    </message>
    <message>
        <source>Its two methods differ on a word</source>
        <translation>I suoi due metodi discordano su una parola</translation>
    </message>
    <message>
        <source>A word is out of place</source>
        <translation>Una parola è fuori posto</translation>
    </message>
    <message>
        <source>No allowed value fits</source>
        <translation>Nessun valore ammesso corrisponde</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Respinto</translation>
    </message>
    <message>
        <source>Decided meanwhile</source>
        <translation>Deciso nel frattempo</translation>
    </message>
    <message>
        <source>Differs from the reading</source>
        <translation>Diverso dalla lettura</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Vuoto</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>Non confrontata</translation>
    </message>
    <message>
        <source>Waiting to be read</source>
        <translation>In attesa di lettura</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>Da verificare</translation>
    </message>
    <message>
        <source>Needs a second key</source>
        <translation>Serve la seconda digitazione</translation>
    </message>
    <message>
        <source>The keys differ</source>
        <translation>Le digitazioni differiscono</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Accettato</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confermato</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corretto</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>Respinto: {reason}</translation>
    </message>
    <message>
        <source>Sent in the forward file</source>
        <translation>Inviato nel file di presentazione</translation>
    </message>
    <message>
        <source>Sent in the returns file</source>
        <translation>Inviato nel file dei respinti</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Sconosciuto</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Firmato</translation>
    </message>
    <message>
        <source>{file}, page {page}</source>
        <translation>{file}, pagina {page}</translation>
    </message>
    <message>
        <source>{page}, cheque {position}</source>
        <translation>{page}, assegno {position}</translation>
    </message>
    <message>
        <source>No. {number}</source>
        <translation>N. {number}</translation>
    </message>
    <message>
        <source>No number</source>
        <translation>Senza numero</translation>
    </message>
</context>
<context>
    <name>EvaluationScreen</name>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Esegui</translation>
    </message>
    <message>
        <source>Choose a &amp;list…</source>
        <translation>&amp;Scegli un elenco…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annulla</translation>
    </message>
    <message>
        <source>Save the re&amp;port…</source>
        <translation>Salva il &amp;rapporto…</translation>
    </message>
    <message>
        <source>&amp;Forget this run</source>
        <translation>&amp;Dimentica questa prova</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Prove</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Esegui</translation>
    </message>
    <message>
        <source>Runs and recognition rates</source>
        <translation>Prove, e loro riconoscimento</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lettura</translation>
    </message>
    <message>
        <source>Evaluate on a list</source>
        <translation>Valuta su un elenco</translation>
    </message>
    <message>
        <source>Examples read: {count}</source>
        <translation>Esempi letti: {count}</translation>
    </message>
    <message>
        <source>Run the readers on the cheques that people have decided, or drop a labelled list here. Cheques that taught the readers are left out.</source>
        <translation>Esegui i lettori sugli assegni decisi dalle persone, o trascina qui un elenco etichettato. Gli assegni da cui i lettori hanno appreso sono esclusi.</translation>
    </message>
    <message>
        <source>There are no examples to evaluate</source>
        <translation>Nulla su cui misurare</translation>
    </message>
    <message>
        <source>How well does it read?</source>
        <translation>Quanto legge bene?</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>In vigore per gli assegni letti d’ora in poi.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapporto</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Scrittura</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Salvato come {path}</translation>
    </message>
</context>
<context>
    <name>EvaluationWording</name>
    <message>
        <source>Amount</source>
        <translation>Importo</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Parola</translation>
    </message>
    <message>
        <source>The desk’s reader</source>
        <translation>Quello della postazione</translation>
    </message>
    <message>
        <source>The bench’s wiring</source>
        <translation>Lo schema del banco</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>Ogni esperto</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>Le decisioni</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nulla</translation>
    </message>
    <message>
        <source>{truth} as {read}</source>
        <translation>{truth} come {read}</translation>
    </message>
    <message>
        <source>Read correctly, but sent to review</source>
        <translation>Letto bene, ma mandato in revisione</translation>
    </message>
    <message>
        <source>Wrong, and accepted</source>
        <translation>Sbagliato, e accettato</translation>
    </message>
    <message>
        <source>Wrong, but stopped</source>
        <translation>Sbagliato, ma fermato</translation>
    </message>
    <message>
        <source>Right, but doubted</source>
        <translation>Giusto, ma in dubbio</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Destra</translation>
    </message>
    <message>
        <source>Left out, because templates came from them: {count}.</source>
        <translation>Esclusi, perché ne sono stati tratti campioni: {count}.</translation>
    </message>
    <message>
        <source>Left out, because the readers learned from them: {count}.</source>
        <translation>Esclusi, perché i lettori ne hanno appreso: {count}.</translation>
    </message>
    <message>
        <source>The readers have learned from a list of this name.</source>
        <translation>I lettori hanno appreso da un elenco con questo nome.</translation>
    </message>
    <message>
        <source>No label has a decimal point, so only digits are compared.</source>
        <translation>Nessuna etichetta ha decimali, quindi si confrontano solo le cifre.</translation>
    </message>
    <message>
        <source>People see the doubtful cheques, which are no fair sample.</source>
        <translation>Le persone vedono gli assegni dubbi, che non sono un campione equo.</translation>
    </message>
    <message>
        <source>Not read: {count}. The first is {problem}.</source>
        <translation>Non letti: {count}. Il primo è {problem}.</translation>
    </message>
</context>
<context>
    <name>ExampleGallery</name>
    <message>
        <source>Open on the bench</source>
        <translation>Apri sul banco</translation>
    </message>
    <message>
        <source>{value} in the other</source>
        <translation>{value} nell’altra</translation>
    </message>
    <message>
        <source>the truth is candidate {place}</source>
        <translation>il valore vero è il candidato {place}</translation>
    </message>
</context>
<context>
    <name>ExpertsPanel</name>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>The experts&apos; lists</source>
        <translation>Gli elenchi degli esperti</translation>
    </message>
    <message>
        <source>Each expert alone</source>
        <translation>Ogni esperto da solo</translation>
    </message>
    <message>
        <source>→ opens a list. Esc goes back to keying.</source>
        <translation>→ apre un elenco. Esc torna alla digitazione.</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>Qui non è scritto nulla.</translation>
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
        <translation>Scansioni ({patterns});;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Lists ({patterns});;All files (*)</source>
        <translation>Elenchi ({patterns});;Tutti i file (*)</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;File</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>&amp;Importa una cartella…</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>Importa &amp;file…</translation>
    </message>
    <message>
        <source>Import one &amp;payee’s deposit…</source>
        <translation>Importa il versamento di un &amp;beneficiario…</translation>
    </message>
    <message>
        <source>Import a &amp;list of issued cheques…</source>
        <translation>Importa un e&amp;lenco di assegni emessi…</translation>
    </message>
    <message>
        <source>&amp;Cancel the import</source>
        <translation>&amp;Annulla l’importazione</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>&amp;Esporta come CSV…</translation>
    </message>
    <message>
        <source>Export as &amp;JSON…</source>
        <translation>Esporta &amp;come JSON…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>Esporta come {format}…</translation>
    </message>
    <message>
        <source>Write an &amp;X9 clearing file…</source>
        <translation>&amp;Scrivi un file di compensazione X9…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Esci</translation>
    </message>
    <message>
        <source>Import a folder of cheques</source>
        <translation>Importa una cartella di assegni</translation>
    </message>
    <message>
        <source>Import cheques</source>
        <translation>Importa assegni</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>Non importato: {cause}.</translation>
    </message>
    <message>
        <source>Import a list of issued cheques</source>
        <translation>Importa un elenco di assegni emessi</translation>
    </message>
    <message>
        <source>Issued cheques: {added} new, {changed} changed, {known} already listed.</source>
        <translation>Assegni emessi: {added} nuovi, {changed} modificati, {known} già in elenco.</translation>
    </message>
    <message>
        <source>These were accepted but are not as issued, and are now under review: {items}.</source>
        <translation>Questi erano stati accettati ma non corrispondono all’emissione, e ora sono da verificare: {items}.</translation>
    </message>
    <message>
        <source>These were cleared by a person but are not as issued: {items}.</source>
        <translation>Questi sono stati approvati da una persona ma non corrispondono all’emissione: {items}.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Esporta</translation>
    </message>
    <message>
        <source>Exported {count} to {path}</source>
        <translation>Esportati in {path}: {count}</translation>
    </message>
    <message>
        <source>There are no American cheques to write.</source>
        <translation>Non ci sono assegni americani da scrivere.</translation>
    </message>
    <message>
        <source>Write a clearing file</source>
        <translation>Scrivi un file di compensazione</translation>
    </message>
    <message>
        <source>Wrote {path}. Items: {count}, for ${total:,.2f}.</source>
        <translation>Scritto {path}. Titoli: {count}, per ${total:,.2f}.</translation>
    </message>
    <message>
        <source>This batch is in an earlier file too. Send only one of them.</source>
        <translation>Questo lotto è anche in un file precedente. Inviane uno solo.</translation>
    </message>
    <message>
        <source>These have no image of their backs: {items}.</source>
        <translation>Di questi manca l’immagine del retro: {items}.</translation>
    </message>
    <message>
        <source>These carry no value, and were left out: {items}.</source>
        <translation>Questi non hanno valore e sono stati esclusi: {items}.</translation>
    </message>
    <message>
        <source>Not exported: {cause}</source>
        <translation>Non esportato: {cause}</translation>
    </message>
</context>
<context>
    <name>FindingNames</name>
    <message>
        <source>Cancelling lines</source>
        <translation>Linee di annullamento</translation>
    </message>
    <message>
        <source>Cancelling word</source>
        <translation>Parola di annullamento</translation>
    </message>
    <message>
        <source>Struck through</source>
        <translation>Cancellato</translation>
    </message>
    <message>
        <source>Overwritten</source>
        <translation>Sovrascritto</translation>
    </message>
    <message>
        <source>Written above the line</source>
        <translation>Scritto sopra la riga</translation>
    </message>
    <message>
        <source>Another ink</source>
        <translation>Altro inchiostro</translation>
    </message>
    <message>
        <source>Grey scan: a second pen of the same darkness may be missed.</source>
        <translation>Scansione in grigio: una seconda penna ugualmente scura può sfuggire.</translation>
    </message>
    <message>
        <source>Black-and-white scan: a second pen will mostly be missed.</source>
        <translation>Scansione in bianco e nero: una seconda penna di solito sfugge.</translation>
    </message>
</context>
<context>
    <name>FolderWatcher</name>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>&amp;Sorveglia una cartella…</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>S&amp;metti di sorvegliare</translation>
    </message>
    <message>
        <source>Watch the scanner’s folder</source>
        <translation>Sorveglia la cartella dello scanner</translation>
    </message>
    <message>
        <source>Files from the scanner that were not read: {count}.</source>
        <translation>File dello scanner non letti: {count}.</translation>
    </message>
    <message>
        <source>Cannot watch {name}</source>
        <translation>Impossibile sorvegliare {name}</translation>
    </message>
    <message>
        <source>Watching {name}</source>
        <translation>Sorveglio {name}</translation>
    </message>
</context>
<context>
    <name>FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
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
        <translation>Caselle del modulo</translation>
    </message>
</context>
<context>
    <name>FraudCounts</name>
    <message>
        <source>{finding}: {count} of {total}</source>
        <translation>{finding}: {count} su {total}</translation>
    </message>
    <message>
        <source>caught {count} of {total}</source>
        <translation>scoperti {count} su {total}</translation>
    </message>
    <message>
        <source>false alarms {count} of {total}</source>
        <translation>falsi allarmi {count} su {total}</translation>
    </message>
    <message>
        <source>not labelled</source>
        <translation>senza etichette</translation>
    </message>
</context>
<context>
    <name>FraudWording</name>
    <message>
        <source>Cancelled: lines are drawn across the cheque.</source>
        <translation>Annullato: l’assegno è attraversato da linee.</translation>
    </message>
    <message>
        <source>Cancelled: the cheque is marked “{word}”.</source>
        <translation>Annullato: sull’assegno è scritto “{word}”.</translation>
    </message>
    <message>
        <source>Altered: the words are struck through.</source>
        <translation>Alterato: l’importo in lettere è cancellato.</translation>
    </message>
    <message>
        <source>Altered: the figures are struck through.</source>
        <translation>Alterato: le cifre sono cancellate.</translation>
    </message>
    <message>
        <source>Altered: the date is struck through.</source>
        <translation>Alterato: la data è cancellata.</translation>
    </message>
    <message>
        <source>Altered: the payee is struck through.</source>
        <translation>Alterato: il beneficiario è cancellato.</translation>
    </message>
    <message>
        <source>Altered: the tinted digit is written over another.</source>
        <translation>Alterato: la cifra evidenziata è scritta sopra un’altra.</translation>
    </message>
    <message>
        <source>Altered: “{text}” is written above the line.</source>
        <translation>Alterato: sopra la riga è scritto “{text}”.</translation>
    </message>
    <message>
        <source>The tinted part is in another ink. Without it, this reads {amount}.</source>
        <translation>La parte evidenziata è in un altro inchiostro. Senza, si legge {amount}.</translation>
    </message>
    <message>
        <source>This batch is payable to {name}, and the cheque does not seem to be.</source>
        <translation>Questo lotto è intestato a {name}, ma l’assegno non sembra esserlo.</translation>
    </message>
    <message>
        <source>The drawer lists the cheques that they issue, and this is not one.</source>
        <translation>Il traente elenca gli assegni che emette, e questo non c’è.</translation>
    </message>
    <message>
        <source>The drawer has voided this cheque.</source>
        <translation>Il traente ha annullato questo assegno.</translation>
    </message>
    <message>
        <source>The drawer issued this cheque for {amount}.</source>
        <translation>Il traente ha emesso questo assegno per {amount}.</translation>
    </message>
    <message>
        <source>The drawer dated this cheque {date}.</source>
        <translation>Il traente ha datato questo assegno {date}.</translation>
    </message>
    <message>
        <source>The drawer issued this cheque to {name}. Look for another name, or added words.</source>
        <translation>Il traente ha intestato questo assegno a {name}. Cerca un altro nome o parole aggiunte.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Cronologia</translation>
    </message>
    <message>
        <source>The amounts are hidden until two keys agree.</source>
        <translation>Gli importi sono nascosti finché due digitazioni non concordano.</translation>
    </message>
</context>
<context>
    <name>ImagePicker</name>
    <message>
        <source>No image</source>
        <translation>Nessuna immagine</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>A crop: {field}</source>
        <translation>Un ritaglio: {field}</translation>
    </message>
    <message>
        <source>Whole cheque: {field}</source>
        <translation>Assegno intero: {field}</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Parola</translation>
    </message>
</context>
<context>
    <name>ImportBar</name>
    <message>
        <source>Import progress</source>
        <translation>Avanzamento dell’importazione</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>Non importato: {cause}.</translation>
    </message>
    <message>
        <source>Importing: {count} read</source>
        <translation>Importazione, letti: {count}</translation>
    </message>
    <message>
        <source>Cheques of another country</source>
        <translation>Assegni di un altro paese</translation>
    </message>
    <message>
        <source>These are clearing files of {country}, and were not imported: {files}.</source>
        <translation>Questi sono file di compensazione ({country}) e non sono stati importati: {files}.</translation>
    </message>
    <message>
        <source>Import as {country}</source>
        <translation>Importa come {country}</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>{count} accepted</source>
        <translation>accettati: {count}</translation>
    </message>
    <message>
        <source>{count} to review</source>
        <translation>{count} da verificare</translation>
    </message>
    <message>
        <source>{count} already imported</source>
        <translation>già importati: {count}</translation>
    </message>
    <message>
        <source>{count} not read</source>
        <translation>non letti: {count}</translation>
    </message>
    <message>
        <source>{count} skipped</source>
        <translation>saltati: {count}</translation>
    </message>
    <message>
        <source>Import cancelled. Import the same files again to finish it.</source>
        <translation>Importazione annullata. Importa di nuovo gli stessi file per completarla.</translation>
    </message>
    <message>
        <source>Import finished: {summary}.</source>
        <translation>Importazione finita; {summary}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>Lì non è stato trovato alcun file.</translation>
    </message>
    <message>
        <source>The import stopped: {cause}. Import the same files again to finish it.</source>
        <translation>L’importazione si è fermata: {cause}. Importa di nuovo gli stessi file per completarla.</translation>
    </message>
</context>
<context>
    <name>Inspector</name>
    <message>
        <source>Reading…</source>
        <translation>Lettura…</translation>
    </message>
    <message>
        <source>No cheque is open.</source>
        <translation>Nessun assegno è aperto.</translation>
    </message>
    <message>
        <source>The cheque cannot be inspected: {cause}</source>
        <translation>L’assegno non si può esaminare da vicino: {cause}</translation>
    </message>
</context>
<context>
    <name>IssuedCard</name>
    <message>
        <source>As issued</source>
        <translation>Come emesso</translation>
    </message>
    <message>
        <source>As issued, and the batch’s payee</source>
        <translation>Come emesso, e per il lotto</translation>
    </message>
    <message>
        <source>The batch’s payee</source>
        <translation>Beneficiario del lotto</translation>
    </message>
    <message>
        <source>The cheque differs</source>
        <translation>L’assegno differisce</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>Concorda</translation>
    </message>
    <message>
        <source>Not on the list</source>
        <translation>Non in elenco</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Annullato</translation>
    </message>
    <message>
        <source>On the list</source>
        <translation>In elenco</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>Avanzamento</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>è stato annullato</translation>
    </message>
</context>
<context>
    <name>KeyingPanel</name>
    <message>
        <source>Return…</source>
        <translation>Respingi…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>No candidates</source>
        <translation>Nessun candidato</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>Dichiarato</translation>
    </message>
    <message>
        <source>read as “{text}”</source>
        <translation>letto come «{text}»</translation>
    </message>
    <message>
        <source>nothing read</source>
        <translation>nulla di letto</translation>
    </message>
</context>
<context>
    <name>LayerNames</name>
    <message>
        <source>Baselines</source>
        <translation>Linee di base</translation>
    </message>
    <message>
        <source>Guidelines</source>
        <translation>Linee guida</translation>
    </message>
    <message>
        <source>Header lines</source>
        <translation>Linee di testa</translation>
    </message>
    <message>
        <source>Word cuts</source>
        <translation>Tagli tra parole</translation>
    </message>
    <message>
        <source>Feature grid</source>
        <translation>Griglia dei descrittori</translation>
    </message>
    <message>
        <source>Basic lines</source>
        <translation>Linee fondamentali</translation>
    </message>
    <message>
        <source>Oriented segments</source>
        <translation>Segmenti orientati</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Grafo</translation>
    </message>
    <message>
        <source>Structures</source>
        <translation>Strutture</translation>
    </message>
    <message>
        <source>Singularities</source>
        <translation>Singolarità</translation>
    </message>
    <message>
        <source>Separators and groups</source>
        <translation>Separatori e gruppi</translation>
    </message>
    <message>
        <source>Words of the candidate</source>
        <translation>Parole del candidato</translation>
    </message>
    <message>
        <source>Graphemes</source>
        <translation>Grafemi</translation>
    </message>
    <message>
        <source>Parts of the date</source>
        <translation>Parti della data</translation>
    </message>
    <message>
        <source>Digit cuts</source>
        <translation>Tagli tra cifre</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>Righe di testo</translation>
    </message>
</context>
<context>
    <name>LayoutCanvas</name>
    <message>
        <source>The cheque and its fields</source>
        <translation>L’assegno e i suoi campi</translation>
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
        <translation>Codici delle banche</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>What the field is written on</source>
        <translation>Su che cosa è scritto il campo</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Frecce</translation>
    </message>
    <message>
        <source>Move the part</source>
        <translation>Sposta la parte</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Maiusc+frecce</translation>
    </message>
    <message>
        <source>Move its lower right corner</source>
        <translation>Sposta l’angolo in basso a destra</translation>
    </message>
    <message>
        <source>On the cheque</source>
        <translation>Sull’assegno</translation>
    </message>
    <message>
        <source>&amp;Next part</source>
        <translation>&amp;Parte successiva</translation>
    </message>
    <message>
        <source>&amp;Previous part</source>
        <translation>P&amp;arte precedente</translation>
    </message>
    <message>
        <source>&amp;Snap to the print</source>
        <translation>Allinea alla &amp;stampa</translation>
    </message>
    <message>
        <source>Add a second &amp;line of words</source>
        <translation>Aggiungi &amp;una seconda riga in lettere</translation>
    </message>
    <message>
        <source>&amp;Mask some print</source>
        <translation>&amp;Maschera una parte stampata</translation>
    </message>
    <message>
        <source>&amp;Delete the part</source>
        <translation>&amp;Elimina la parte</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>I&amp;ngrandisci</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ri&amp;duci</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>&amp;Assegno intero</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>A&amp;nnulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>{part}: nothing is printed here</source>
        <translation>{part}: qui non è stampato nulla</translation>
    </message>
    <message>
        <source>Masked print {number}</source>
        <translation>Stampa mascherata {number}</translation>
    </message>
    <message>
        <source>{field}, second line</source>
        <translation>{field}, seconda riga</translation>
    </message>
    <message>
        <source>On a line</source>
        <translation>Su una riga</translation>
    </message>
    <message>
        <source>In a ruled box</source>
        <translation>In un riquadro</translation>
    </message>
    <message>
        <source>In a row of cells</source>
        <translation>In una fila di caselle</translation>
    </message>
    <message>
        <source>In an open area</source>
        <translation>In un’area libera</translation>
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
        <translation>Codici delle banche</translation>
    </message>
    <message>
        <source>Try on its cheques</source>
        <translation>Prova sui suoi assegni</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>Metti in vigore</translation>
    </message>
    <message>
        <source>Mask print</source>
        <translation>Maschera</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Elimina</translation>
    </message>
    <message>
        <source>Opening {file}…</source>
        <translation>Apertura di {file}…</translation>
    </message>
    <message>
        <source>Drag to draw the chosen part · {file}</source>
        <translation>Trascina per disegnare la parte scelta · {file}</translation>
    </message>
    <message>
        <source>Open a scan of this bank to draw on.</source>
        <translation>Apri una scansione di questa banca su cui disegnare.</translation>
    </message>
</context>
<context>
    <name>LayoutsScreen</name>
    <message>
        <source>&amp;Layout</source>
        <translation>&amp;Tracciato</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>&amp;Disegna</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>Banche</translation>
    </message>
    <message>
        <source>Open scans…</source>
        <translation>Apri scansioni…</translation>
    </message>
    <message>
        <source>Banks, and their cheques</source>
        <translation>Banche, e loro assegni</translation>
    </message>
    <message>
        <source>Choose a bank on the left, or open or drop some scans of its cheques. Then correct the fields on one of them, try them on the rest, and put them into force.</source>
        <translation>Scegli una banca a sinistra, oppure apri o trascina alcune scansioni dei suoi assegni. Poi correggi i campi su una di esse, provali sulle altre e mettili in vigore.</translation>
    </message>
    <message>
        <source>Teach a new bank</source>
        <translation>Insegna una nuova banca</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Apertura</translation>
    </message>
    <message>
        <source>Open the cheques of one bank</source>
        <translation>Apri gli assegni di una banca</translation>
    </message>
    <message>
        <source>Open s&amp;cans…</source>
        <translation>&amp;Apri scansioni…</translation>
    </message>
    <message>
        <source>&amp;Try on its cheques</source>
        <translation>&amp;Prova sui suoi assegni</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>A&amp;nnulla</translation>
    </message>
    <message>
        <source>&amp;Put into force</source>
        <translation>&amp;Metti in vigore</translation>
    </message>
    <message>
        <source>&amp;Discard what was drawn</source>
        <translation>&amp;Scarta il disegno</translation>
    </message>
    <message>
        <source>&amp;Withdraw the site’s layout</source>
        <translation>&amp;Revoca il tracciato della sede</translation>
    </message>
    <message>
        <source>&amp;Open a layout’s file…</source>
        <translation>Apri il &amp;file di un tracciato…</translation>
    </message>
    <message>
        <source>Save as a &amp;file…</source>
        <translation>Salva &amp;come file…</translation>
    </message>
    <message>
        <source>Trying</source>
        <translation>Prova in corso</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>In vigore per gli assegni letti d’ora in poi.</translation>
    </message>
    <message>
        <source>Open a layout</source>
        <translation>Apri un tracciato</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>Salva il tracciato</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>Salvato come {path}</translation>
    </message>
</context>
<context>
    <name>LearnedStateModel</name>
    <message>
        <source>In force</source>
        <translation>In vigore</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Precedente</translation>
    </message>
    <message>
        <source>As shipped</source>
        <translation>Di serie</translation>
    </message>
    <message>
        <source>Rolled back by {operator}</source>
        <translation>Ripristinato da {operator}</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Decisioni</translation>
    </message>
</context>
<context>
    <name>LearningCurve</name>
    <message>
        <source>Learning curve</source>
        <translation>Curva di apprendimento</translation>
    </message>
    <message>
        <source>Per cent of cheques that were hard to read or whose amounts differed: from {first:.0%} to {last:.0%}</source>
        <translation>Percentuale di assegni difficili da leggere o con importi diversi: da {first:.0%} a {last:.0%}</translation>
    </message>
    <message>
        <source>Cheques read</source>
        <translation>Assegni letti</translation>
    </message>
</context>
<context>
    <name>LearningScreen</name>
    <message>
        <source>Learning progress</source>
        <translation>Avanzamento dell’apprendimento</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Apprendi</translation>
    </message>
    <message>
        <source>From the &amp;verdicts</source>
        <translation>&amp;Dalle decisioni</translation>
    </message>
    <message>
        <source>From a &amp;list of</source>
        <translation>Da un &amp;elenco di</translation>
    </message>
    <message>
        <source>Amounts in &amp;figures…</source>
        <translation>&amp;Importi in cifre…</translation>
    </message>
    <message>
        <source>Amounts in &amp;words…</source>
        <translation>Importi in &amp;lettere…</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>D&amp;ate…</translation>
    </message>
    <message>
        <source>Names of &amp;months…</source>
        <translation>&amp;Nomi dei mesi…</translation>
    </message>
    <message>
        <source>&amp;Single words…</source>
        <translation>&amp;Parole singole…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>Ann&amp;ulla</translation>
    </message>
    <message>
        <source>&amp;Roll back</source>
        <translation>&amp;Torna indietro</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>Stati appresi</translation>
    </message>
    <message>
        <source>States of the readers</source>
        <translation>Stati dei lettori</translation>
    </message>
    <message>
        <source>Learn from the verdicts</source>
        <translation>Apprendi dalle decisioni</translation>
    </message>
    <message>
        <source>From a list…</source>
        <translation>Da un elenco…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>Torna indietro</translation>
    </message>
    <message>
        <source>The words and the hard digits of each confirmed amount become templates as the clerks work. Learning goes further, and fits the readers themselves to your cheques. It takes a few minutes, measures itself on examples that it sets aside, and keeps only a gain. The desk can be used meanwhile.</source>
        <translation>Le parole e le cifre difficili di ogni importo confermato diventano campioni mentre gli operatori lavorano. L’apprendimento va oltre, e adatta i lettori stessi ai tuoi assegni. Richiede qualche minuto, si misura su esempi che tiene da parte e conserva solo un miglioramento. Intanto la postazione si può usare.</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Apprendimento</translation>
    </message>
    <message>
        <source>Learn from a list of crops</source>
        <translation>Apprendi da un elenco di ritagli</translation>
    </message>
    <message>
        <source>Learning… {share:.0%}</source>
        <translation>Apprendimento… {share:.0%}</translation>
    </message>
    <message>
        <source>The readers got better. New imports use what was learned.</source>
        <translation>I lettori sono migliorati. Le nuove importazioni usano ciò che è stato appreso.</translation>
    </message>
    <message>
        <source>Nothing got better, so the readers are as they were.</source>
        <translation>Nulla è migliorato, quindi i lettori restano com’erano.</translation>
    </message>
    <message>
        <source>There was nothing new to learn from.</source>
        <translation>Non c’era nulla di nuovo da cui apprendere.</translation>
    </message>
    <message>
        <source>New templates of words: {count}.</source>
        <translation>Nuovi campioni di parole: {count}.</translation>
    </message>
    <message>
        <source>Files not read: {count}. The first is {problem}.</source>
        <translation>File non letti: {count}. Il primo è {problem}.</translation>
    </message>
    <message>
        <source>The readers are as they were.</source>
        <translation>I lettori restano com’erano.</translation>
    </message>
    <message>
        <source>Rolled back to the state before.</source>
        <translation>Ripristinato lo stato precedente.</translation>
    </message>
    <message>
        <source>Cheques confirmed by a person: {cheques} · Shared templates: {shared}</source>
        <translation>Assegni confermati da una persona: {cheques} · Campioni comuni: {shared}</translation>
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
        <translation>Limite in {currency}</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Nessun limite</translation>
    </message>
    <message>
        <source>A second person keys the amount blind when it is above the limit, and whenever a clerk overrules both the words and the figures. Enter sets a limit.</source>
        <translation>Una seconda persona digita l’importo alla cieca quando supera il limite, e ogni volta che un operatore smentisce sia le lettere sia le cifre. Invio imposta un limite.</translation>
    </message>
    <message>
        <source>Second key</source>
        <translation>Seconda digitazione</translation>
    </message>
    <message>
        <source>key the limit in figures, or leave it empty</source>
        <translation>digita il limite in cifre, o lascialo vuoto</translation>
    </message>
    <message>
        <source>There is now no limit in {currency}.</source>
        <translation>Ora non c’è limite in {currency}.</translation>
    </message>
    <message>
        <source>Amounts above {money} now need a second key.</source>
        <translation>Gli importi oltre {money} ora richiedono una seconda digitazione.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>{loss} Close again to lose it.</source>
        <translation>{loss} Chiudi di nuovo per perderlo.</translation>
    </message>
    <message>
        <source>{operator} restored a backup at {time}. Work done after that backup is no longer here, so some cheques may have to be imported or decided again.</source>
        <translation>{operator} ha ripristinato un backup il {time}. Il lavoro successivo al backup non c’è più: alcuni assegni potrebbero essere da importare o decidere di nuovo.</translation>
    </message>
    <message>
        <source>Your password is changed.</source>
        <translation>La password è cambiata.</translation>
    </message>
    <message>
        <source>Work is under way, so this change applies at the next start.</source>
        <translation>C’è un lavoro in corso, quindi cambierà al prossimo avvio.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong. Your verdicts are safe.</source>
        <translation>Si è verificato un errore imprevisto. Le tue decisioni sono al sicuro.</translation>
    </message>
    <message>
        <source>It is logged in {path}.</source>
        <translation>È registrato in {path}.</translation>
    </message>
    <message>
        <source>What you keyed cannot be kept: {cause}.</source>
        <translation>Ciò che hai digitato non si può conservare: {cause}.</translation>
    </message>
    <message>
        <source>Keying</source>
        <translation>Digitazione</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ai&amp;uto</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>&amp;Scorciatoie da tastiera</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Importa una cartella</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importa file</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Scorciatoie</translation>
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
        <translation>Esperto</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Tenuti da parte</translation>
    </message>
    <message>
        <source>Right before</source>
        <translation>Giusti prima</translation>
    </message>
    <message>
        <source>Right after</source>
        <translation>Giusti dopo</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Conservato</translation>
    </message>
</context>
<context>
    <name>MetricsTable</name>
    <message>
        <source>Top 1</source>
        <translation>Primo</translation>
    </message>
    <message>
        <source>The first candidate is right</source>
        <translation>Il primo candidato è giusto</translation>
    </message>
    <message>
        <source>Top 3</source>
        <translation>Primi 3</translation>
    </message>
    <message>
        <source>The truth is among the first three</source>
        <translation>Il valore vero è tra i primi tre</translation>
    </message>
    <message>
        <source>Top 10</source>
        <translation>Primi 10</translation>
    </message>
    <message>
        <source>The truth is among the first ten</source>
        <translation>Il valore vero è tra i primi dieci</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>Riconosciuti</translation>
    </message>
    <message>
        <source>Accepted and right, of all</source>
        <translation>Accettati e giusti, sul totale</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>Scartati</translation>
    </message>
    <message>
        <source>Left to a person, of all</source>
        <translation>Lasciati a una persona, sul totale</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Errore</translation>
    </message>
    <message>
        <source>Accepted and wrong, of all</source>
        <translation>Accettati e sbagliati, sul totale</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Affidabilità</translation>
    </message>
    <message>
        <source>Right, of those accepted</source>
        <translation>Giusti, sugli accettati</translation>
    </message>
    <message>
        <source>With 95% intervals</source>
        <translation>Con intervalli al 95%</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>{count} of {total}</source>
        <translation>{count} di {total}</translation>
    </message>
</context>
<context>
    <name>NewPasswordForm</name>
    <message>
        <source>New password</source>
        <translation>Nuova password</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>Ripetila</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Imposta</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>The two passwords differ</source>
        <translation>Le due password sono diverse</translation>
    </message>
</context>
<context>
    <name>OfficeScreen</name>
    <message>
        <source>&amp;Batches</source>
        <translation>&amp;Lotti</translation>
    </message>
    <message>
        <source>The &amp;day</source>
        <translation>La &amp;giornata</translation>
    </message>
    <message>
        <source>&amp;People</source>
        <translation>&amp;Persone</translation>
    </message>
    <message>
        <source>&amp;Records</source>
        <translation>&amp;Registri</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>&amp;Controlli</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>Uffi&amp;cio</translation>
    </message>
    <message>
        <source>&amp;Next in the list</source>
        <translation>&amp;Successivo nell’elenco</translation>
    </message>
    <message>
        <source>Pre&amp;vious in the list</source>
        <translation>Precedente &amp;nell’elenco</translation>
    </message>
    <message>
        <source>Re&amp;lease the batch…</source>
        <translation>Ri&amp;lascia il lotto…</translation>
    </message>
    <message>
        <source>Save the &amp;summary as a PDF…</source>
        <translation>Salva il riepilogo &amp;come PDF…</translation>
    </message>
    <message>
        <source>&amp;Find in the records</source>
        <translation>&amp;Trova nei registri</translation>
    </message>
    <message>
        <source>Check the &amp;audit record</source>
        <translation>&amp;Verifica il registro di audit</translation>
    </message>
    <message>
        <source>Back &amp;up…</source>
        <translation>&amp;Fai un backup…</translation>
    </message>
    <message>
        <source>R&amp;estore…</source>
        <translation>Ripris&amp;tina…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the issued list…</source>
        <translation>Ritira l’elenco degli e&amp;messi…</translation>
    </message>
    <message>
        <source>Withdraw the list…</source>
        <translation>Ritira l’elenco…</translation>
    </message>
    <message>
        <source>Day before</source>
        <translation>Giorno prima</translation>
    </message>
    <message>
        <source>Day after</source>
        <translation>Giorno dopo</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Salva come PDF</translation>
    </message>
    <message>
        <source>Check the audit record</source>
        <translation>Verifica il registro di audit</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Fai un backup…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Ripristina…</translation>
    </message>
</context>
<context>
    <name>OfficeWording</name>
    <message>
        <source>Released out of balance</source>
        <translation>Rilasciato senza quadratura</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Rilasciato</translation>
    </message>
    <message>
        <source>{count} undecided</source>
        <translation>{count} da decidere</translation>
    </message>
    <message>
        <source>No slip yet</source>
        <translation>Manca la distinta</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Quadra</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>Non quadra</translation>
    </message>
    <message>
        <source>{state} by {operator}, {time}. It is read-only. {excuse}</source>
        <translation>{state} da {operator}, {time}. È in sola lettura. {excuse}</translation>
    </message>
    <message>
        <source>Reason: {why}</source>
        <translation>Motivo: {why}</translation>
    </message>
    <message>
        <source>{cheque} ({file}), for {now}, were left out</source>
        <translation>{cheque} ({file}), di {now}, fosse escluso</translation>
    </message>
    <message>
        <source>{cheque} ({file}) were for {other}, not {now}</source>
        <translation>{cheque} ({file}) fosse di {other}, non di {now}</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>sconosciuto</translation>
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
        <translation>Operatore</translation>
    </message>
    <message>
        <source>Imports, clears, gives second keys and balances</source>
        <translation>Importa, verifica, ridigita e quadra</translation>
    </message>
    <message>
        <source>Officer</source>
        <translation>Addetto ai conti</translation>
    </message>
    <message>
        <source>Opens, enrols and erases accounts</source>
        <translation>Apre, registra e cancella conti</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Supervisore</translation>
    </message>
    <message>
        <source>Everything. Only this role settles, exports, sets limits and backs up</source>
        <translation>Tutto; solo lui decide i contrasti, esporta, fissa i limiti e fa i backup</translation>
    </message>
    <message>
        <source>Researcher</source>
        <translation>Ricercatore</translation>
    </message>
    <message>
        <source>Inspects, annotates, evaluates and fits the readers</source>
        <translation>Ispeziona, annota, valuta e adatta i lettori</translation>
    </message>
    <message>
        <source>Batch created</source>
        <translation>Lotto iniziato</translation>
    </message>
    <message>
        <source>Slip entered</source>
        <translation>Distinta inserita</translation>
    </message>
    <message>
        <source>Clearing file written</source>
        <translation>File di compensazione scritto</translation>
    </message>
    <message>
        <source>Sent cheque reversed</source>
        <translation>Assegno inviato stornato</translation>
    </message>
    <message>
        <source>Business date set</source>
        <translation>Data contabile impostata</translation>
    </message>
    <message>
        <source>Setting saved</source>
        <translation>Impostazione salvata</translation>
    </message>
    <message>
        <source>Roles set</source>
        <translation>Ruoli assegnati</translation>
    </message>
    <message>
        <source>Password changed</source>
        <translation>Password cambiata</translation>
    </message>
    <message>
        <source>Password’s hash strengthened</source>
        <translation>Hash della password rafforzato</translation>
    </message>
    <message>
        <source>Repeated wrong passwords</source>
        <translation>Password errate ripetute</translation>
    </message>
    <message>
        <source>Account renamed or merged</source>
        <translation>Conto rinominato o unito</translation>
    </message>
    <message>
        <source>Account deleted</source>
        <translation>Conto eliminato</translation>
    </message>
    <message>
        <source>Enrolled</source>
        <translation>Registrato</translation>
    </message>
    <message>
        <source>Account erased</source>
        <translation>Conto cancellato</translation>
    </message>
    <message>
        <source>Issued cheques listed</source>
        <translation>Assegni emessi elencati</translation>
    </message>
    <message>
        <source>Readers fitted</source>
        <translation>Lettori adattati</translation>
    </message>
    <message>
        <source>Learning rolled back</source>
        <translation>Apprendimento annullato</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>Backup eseguito</translation>
    </message>
    <message>
        <source>Kept before a restore</source>
        <translation>Salvato prima di un ripristino</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Ripristinato</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Assegni</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>Decisioni</translation>
    </message>
    <message>
        <source>Cheques sent in clearing files</source>
        <translation>Assegni inviati in file di compensazione</translation>
    </message>
    <message>
        <source>Releases of batches</source>
        <translation>Rilasci di lotti</translation>
    </message>
    <message>
        <source>Templates and signatures</source>
        <translation>Campioni e firme</translation>
    </message>
    <message>
        <source>Issued cheques</source>
        <translation>Assegni emessi</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Annotazioni</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>Stati appresi</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>Changes to operators</source>
        <translation>Modifiche agli operatori</translation>
    </message>
    <message>
        <source>It holds cheques of several countries, so it cannot balance.</source>
        <translation>Contiene assegni di più paesi, quindi non può quadrare.</translation>
    </message>
    <message>
        <source>Key the count and the total from the batch’s slip.</source>
        <translation>Digita il numero e il totale dalla distinta del lotto.</translation>
    </message>
    <message>
        <source>It balances so far.</source>
        <translation>Finora quadra.</translation>
    </message>
    <message>
        <source>It balances.</source>
        <translation>Quadra.</translation>
    </message>
    <message>
        <source>Extra cheques: {count}.</source>
        <translation>Assegni in più: {count}.</translation>
    </message>
    <message>
        <source>Cheques missing: {count}.</source>
        <translation>Assegni mancanti: {count}.</translation>
    </message>
    <message>
        <source>The cheques come to {money} more than the slip.</source>
        <translation>Gli assegni superano la distinta di {money}.</translation>
    </message>
    <message>
        <source>The cheques come to {money} less than the slip.</source>
        <translation>Gli assegni sono sotto la distinta di {money}.</translation>
    </message>
    <message>
        <source>Under review, and counted as read: {count}.</source>
        <translation>In verifica, contati come letti: {count}.</translation>
    </message>
    <message>
        <source>Unread or awaiting a second key, so not in the total: {count}.</source>
        <translation>Non letti o in attesa di una digitazione, quindi fuori dal totale: {count}.</translation>
    </message>
    <message>
        <source>Files or pages not read: {count}.</source>
        <translation>File o pagine non letti: {count}.</translation>
    </message>
</context>
<context>
    <name>OwnerPanel</name>
    <message>
        <source>Accounts</source>
        <translation>Conti</translation>
    </message>
    <message>
        <source>Account or holder</source>
        <translation>Conto o intestatario</translation>
    </message>
    <message>
        <source>Read as this account’s</source>
        <translation>Leggi come suo</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>{account} is not enrolled</source>
        <translation>{account} non è registrato</translation>
    </message>
    <message>
        <source>Search, or choose with ↑ and ↓</source>
        <translation>Cerca, o scegli con ↑ e ↓</translation>
    </message>
    <message>
        <source>Key its branch and account digits</source>
        <translation>Digita le cifre di filiale e conto</translation>
    </message>
</context>
<context>
    <name>PartSpec</name>
    <message>
        <source>Amount</source>
        <translation>Importo</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>The date is hard to read.</source>
        <translation>La data si legge male.</translation>
    </message>
    <message>
        <source>No date was found.</source>
        <translation>Non è stata trovata la data.</translation>
    </message>
    <message>
        <source>There is no date. Key it if you can see one.</source>
        <translation>Manca la data. Digitala se ne vedi una.</translation>
    </message>
    <message>
        <source>Code line</source>
        <translation>Codeline</translation>
    </message>
    <message>
        <source>The code line is hard to read.</source>
        <translation>La codeline si legge male.</translation>
    </message>
    <message>
        <source>No code line was found.</source>
        <translation>Non è stata trovata la codeline.</translation>
    </message>
    <message>
        <source>There is no code line. Key it if you can see one.</source>
        <translation>Manca la codeline. Digitala se ne vedi una.</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>Beneficiario</translation>
    </message>
    <message>
        <source>Key the name as it is written</source>
        <translation>Digita il nome come è scritto</translation>
    </message>
    <message>
        <source>The payee is hard to read.</source>
        <translation>Il beneficiario si legge male.</translation>
    </message>
    <message>
        <source>No payee was found.</source>
        <translation>Non è stato trovato il beneficiario.</translation>
    </message>
    <message>
        <source>There is no payee. Key the name if you can see one.</source>
        <translation>Manca il beneficiario. Digita il nome se ne vedi uno.</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>The cheque is not signed.</source>
        <translation>L’assegno non è firmato.</translation>
    </message>
</context>
<context>
    <name>PasswordDialog</name>
    <message>
        <source>Choose a password</source>
        <translation>Scegli una password</translation>
    </message>
    <message>
        <source>Other operators sign in with a password, so {operator} needs one too. Without it, anyone at this computer could work under that name.</source>
        <translation>Altri operatori accedono con una password, quindi ne serve una anche a {operator}. Senza, chiunque a questo computer potrebbe lavorare con quel nome.</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Esci</translation>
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
        <translation>Importa il versamento di un beneficiario</translation>
    </message>
    <message>
        <source>A cheque that is payable to anyone else will go to review.</source>
        <translation>Un assegno intestato ad altri andrà in revisione.</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>Beneficiario</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Scegli la cartella…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Key the payee’s name</source>
        <translation>Digita il nome del beneficiario</translation>
    </message>
</context>
<context>
    <name>PeoplePage</name>
    <message>
        <source>Operators</source>
        <translation>Utenti</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nuova password</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Imposta</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Their login name on the system, or any name with a password</source>
        <translation>Il suo nome di accesso al sistema, o un nome qualsiasi con password</translation>
    </message>
    <message>
        <source>Once one operator has a password, all must have one</source>
        <translation>Se un operatore ha una password, devono averla tutti</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Si sceglie con Ctrl+↑ e Ctrl+↓</translation>
    </message>
    <message>
        <source>There are no operators, so anyone who opens this database may do everything. Adding the first makes you its supervisor.</source>
        <translation>Non ci sono utenti, quindi chi apre questo database può fare tutto. Aggiungendo il primo ne diventi supervisore.</translation>
    </message>
    <message>
        <source>{name} is set.</source>
        <translation>{name} è impostato.</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Examples</source>
        <translation>Esempi</translation>
    </message>
    <message>
        <source>No list chosen</source>
        <translation>Nessun elenco scelto</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Elenco…</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lettore</translation>
    </message>
    <message>
        <source>A list of crops: {field}</source>
        <translation>Un elenco di ritagli: {field}</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>Le decisioni</translation>
    </message>
    <message>
        <source>A list of cheques</source>
        <translation>Un elenco di assegni</translation>
    </message>
    <message>
        <source>The bench’s wiring: {field}</source>
        <translation>Lo schema del banco: {field}</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>Ogni esperto</translation>
    </message>
</context>
<context>
    <name>QueuePanel</name>
    <message>
        <source>Review</source>
        <translation>Verifica</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Evasi</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Respinti</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non letti</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tutti</translation>
    </message>
    <message>
        <source>Search number, payee, amount, date or file</source>
        <translation>Cerca numero, nome, importo, data o file</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lotto</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>Tutti i lotti</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>Too many to total. Narrow the search.</source>
        <translation>Troppi per il totale. Restringi la ricerca.</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>Il totale appare dopo la distinta.</translation>
    </message>
    <message>
        <source>Total, as read so far</source>
        <translation>Totale, come letto finora</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totale</translation>
    </message>
</context>
<context>
    <name>RecordsPage</name>
    <message>
        <source>Time</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Dettaglio</translation>
    </message>
    <message>
        <source>What was done in the office</source>
        <translation>Che cosa è stato fatto in ufficio</translation>
    </message>
    <message>
        <source>Search operator, date, batch, account or cheque</source>
        <translation>Cerca operatore, data, lotto, conto o assegno</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Tipo di evento</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registri</translation>
    </message>
    <message>
        <source>Checking the audit record…</source>
        <translation>Verifica del registro di audit…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Backup del database</translation>
    </message>
    <message>
        <source>Backed up to {path}.</source>
        <translation>Backup salvato in {path}.</translation>
    </message>
    <message>
        <source>Backing up. The desks can go on.</source>
        <translation>Backup in corso. Le postazioni possono continuare.</translation>
    </message>
    <message>
        <source>Backups (*.db);;All files (*)</source>
        <translation>Backup (*.db);;Tutti i file (*)</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Ripristina un backup</translation>
    </message>
    <message>
        <source>Comparing the backup with the database…</source>
        <translation>Confronto del backup con il database…</translation>
    </message>
    <message>
        <source>Restored. What was here before is in {path}.</source>
        <translation>Ripristinato. Il contenuto precedente è in {path}.</translation>
    </message>
    <message>
        <source>Restored.</source>
        <translation>Ripristinato.</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Ripristino…</translation>
    </message>
    <message>
        <source>The audit fails. Faults: {count}.</source>
        <translation>La verifica fallisce. Difetti: {count}.</translation>
    </message>
    <message>
        <source>All {count} entries are intact. The latest has the hash {hash}</source>
        <translation>Tutte le {count} voci sono integre. L’ultima ha l’hash {hash}</translation>
    </message>
    <message>
        <source>These are the latest {count}. Search to find older ones.</source>
        <translation>Queste sono le ultime {count}. Cerca per trovare le precedenti.</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>Voci: {count}</translation>
    </message>
    <message>
        <source>Objection overruled</source>
        <translation>Obiezione superata</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tutto</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>Forzature</translation>
    </message>
    <message>
        <source>Batches and clearing files</source>
        <translation>Lotti e file di compensazione</translation>
    </message>
    <message>
        <source>Settings and learning</source>
        <translation>Impostazioni e apprendimento</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Conti</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Utenti</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copie di sicurezza</translation>
    </message>
</context>
<context>
    <name>ReferenceSheet</name>
    <message>
        <source>Examples, the least typical first</source>
        <translation>Esempi, prima i più anomali</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>Nuova etichetta</translation>
    </message>
    <message>
        <source>Press the right digit</source>
        <translation>Premi la cifra giusta</translation>
    </message>
    <message>
        <source>Type the right word</source>
        <translation>Scrivi la parola giusta</translation>
    </message>
    <message>
        <source>Examples: {count}. More like another label: {odd}.</source>
        <translation>Esempi: {count}. Più simili a un’altra etichetta: {odd}.</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>ritirato</translation>
    </message>
    <message>
        <source>More like {rival}: Enter relabels it</source>
        <translation>Più simile a {rival}: Invio lo rietichetta</translation>
    </message>
</context>
<context>
    <name>ReferencesScreen</name>
    <message>
        <source>Find a word</source>
        <translation>Trova una parola</translation>
    </message>
    <message>
        <source>Words and digits</source>
        <translation>Parole e cifre</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>&amp;Riferimenti</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Ritira</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Cut digits from amounts</source>
        <translation>Ritaglia le cifre degli importi</translation>
    </message>
    <message>
        <source>A word, Enter</source>
        <translation>Una parola, Invio</translation>
    </message>
    <message>
        <source>Relabel the chosen templates</source>
        <translation>Rietichetta i campioni scelti</translation>
    </message>
    <message>
        <source>A digit</source>
        <translation>Una cifra</translation>
    </message>
    <message>
        <source>Relabel the chosen digits</source>
        <translation>Rietichetta le cifre scelte</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Take the suggested label</source>
        <translation>Prendi l’etichetta a cui somiglia di più</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Maiusc+frecce</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>Scegline più d’uno</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>Nella griglia</translation>
    </message>
    <message>
        <source>&amp;Next label</source>
        <translation>&amp;Etichetta successiva</translation>
    </message>
    <message>
        <source>&amp;Previous label</source>
        <translation>Etichetta &amp;precedente</translation>
    </message>
    <message>
        <source>&amp;Find a word</source>
        <translation>&amp;Trova una parola</translation>
    </message>
    <message>
        <source>Cut &amp;digits from amounts</source>
        <translation>&amp;Ritaglia le cifre degli importi</translation>
    </message>
    <message>
        <source>&amp;Cancel the cutting</source>
        <translation>&amp;Annulla il ritaglio</translation>
    </message>
    <message>
        <source>Re&amp;tire, or use again</source>
        <translation>R&amp;itira, o riusa</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>A&amp;nnulla</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Ripeti</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>Apri &amp;sul banco</translation>
    </message>
    <message>
        <source>Cut from figures</source>
        <translation>Dagli importi in cifre</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>Templates come from enrolment, and from the amounts that clerks confirm. Digits can be cut from the figures that have been confirmed or transcribed.</source>
        <translation>I campioni vengono dalla registrazione e dagli importi che gli operatori confermano. Le cifre si possono ritagliare dagli importi confermati o trascritti.</translation>
    </message>
    <message>
        <source>No such word</source>
        <translation>Parola inesistente</translation>
    </message>
    <message>
        <source>No templates yet</source>
        <translation>Ancora nessun campione</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>Ritaglio</translation>
    </message>
    <message>
        <source>Digits cut: {count}</source>
        <translation>Cifre ritagliate: {count}</translation>
    </message>
    <message>
        <source>No figures have been confirmed or transcribed.</source>
        <translation>Nessun importo in cifre è stato confermato o trascritto.</translation>
    </message>
    <message>
        <source>{label} is a new label.</source>
        <translation>{label} è una nuova etichetta.</translation>
    </message>
</context>
<context>
    <name>Rereader</name>
    <message>
        <source>Taken as a cheque. Key what was not read.</source>
        <translation>Preso come assegno. Digita ciò che non è stato letto.</translation>
    </message>
    <message>
        <source>Not taken as a cheque: {cause}</source>
        <translation>Non preso come assegno: {cause}</translation>
    </message>
    <message>
        <source>Reading the page as a cheque…</source>
        <translation>Lettura della pagina come assegno…</translation>
    </message>
    <message>
        <source>Account {account}</source>
        <translation>Conto {account}</translation>
    </message>
    <message>
        <source>{what}: read again.</source>
        <translation>{what}: riletto.</translation>
    </message>
    <message>
        <source>{what}: not read again: {cause}</source>
        <translation>{what}: non riletto: {cause}</translation>
    </message>
    <message>
        <source>{what}: reading again…</source>
        <translation>{what}: rilettura…</translation>
    </message>
</context>
<context>
    <name>RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>Ripristina un backup</translation>
    </message>
    <message>
        <source>File</source>
        <translation>File</translation>
    </message>
    <message>
        <source>Dated</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Latest work in it</source>
        <translation>Ultimo lavoro contenuto</translation>
    </message>
    <message>
        <source>This is a backup of another database.</source>
        <translation>Questo è il backup di un altro database.</translation>
    </message>
    <message>
        <source>Every desk would lose this work:</source>
        <translation>Ogni postazione perderebbe questo lavoro:</translation>
    </message>
    <message>
        <source>No cheque, verdict, template or setting would be lost.</source>
        <translation>Non si perderebbe alcun assegno, decisione, campione o impostazione.</translation>
    </message>
    <message>
        <source>What is here now is first saved to a file, and every open desk is told.</source>
        <translation>Il contenuto attuale viene prima salvato in un file, e ogni postazione aperta è avvisata.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Ripristina</translation>
    </message>
</context>
<context>
    <name>ResultsPanel</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Vista</translation>
    </message>
    <message>
        <source>&amp;Errors</source>
        <translation>&amp;Errori</translation>
    </message>
    <message>
        <source>&amp;Threshold</source>
        <translation>&amp;Soglia</translation>
    </message>
    <message>
        <source>&amp;Confusion</source>
        <translation>&amp;Confusione</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>C&amp;onfronto</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>&amp;Apri sul banco</translation>
    </message>
    <message>
        <source>&amp;Put the threshold into force</source>
        <translation>&amp;Metti in vigore la soglia</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Cifre</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errori</translation>
    </message>
    <message>
        <source>Examples of the cell</source>
        <translation>Esempi della cella</translation>
    </message>
    <message>
        <source>Examples that differ</source>
        <translation>Esempi che differiscono</translation>
    </message>
    <message>
        <source>This row has no errors. Choose another in the table above.</source>
        <translation>Questa riga non ha errori. Scegline un’altra nella tabella sopra.</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapporto…</translation>
    </message>
</context>
<context>
    <name>ReturnCode</name>
    <message>
        <source>Account closed</source>
        <translation>Conto chiuso</translation>
    </message>
    <message>
        <source>Alteration not authenticated</source>
        <translation>Correzione non convalidata</translation>
    </message>
    <message>
        <source>Alteration not signed</source>
        <translation>Correzione non firmata</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>Alterato</translation>
    </message>
    <message>
        <source>Altered or fictitious</source>
        <translation>Alterato o falso</translation>
    </message>
    <message>
        <source>Cannot determine amount</source>
        <translation>Importo non determinabile</translation>
    </message>
    <message>
        <source>Closed account</source>
        <translation>Conto chiuso</translation>
    </message>
    <message>
        <source>Duplicate presentment</source>
        <translation>Presentazione doppia</translation>
    </message>
    <message>
        <source>Endorsement irregular</source>
        <translation>Girata irregolare</translation>
    </message>
    <message>
        <source>Endorsement missing</source>
        <translation>Girata mancante</translation>
    </message>
    <message>
        <source>Formal error</source>
        <translation>Vizio di forma</translation>
    </message>
    <message>
        <source>Fraud</source>
        <translation>Frode</translation>
    </message>
    <message>
        <source>Frozen or blocked account</source>
        <translation>Conto bloccato</translation>
    </message>
    <message>
        <source>Funds insufficient</source>
        <translation>Fondi insufficienti</translation>
    </message>
    <message>
        <source>Funds insufficient, first time</source>
        <translation>Fondi insufficienti, prima volta</translation>
    </message>
    <message>
        <source>Funds insufficient, second time</source>
        <translation>Fondi insufficienti, seconda volta</translation>
    </message>
    <message>
        <source>Image not clear</source>
        <translation>Immagine non chiara</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incompleto</translation>
    </message>
    <message>
        <source>Listed twice</source>
        <translation>Elencato due volte</translation>
    </message>
    <message>
        <source>Mutilated</source>
        <translation>Danneggiato</translation>
    </message>
    <message>
        <source>Not authorized</source>
        <translation>Non autorizzato</translation>
    </message>
    <message>
        <source>Not sufficient funds</source>
        <translation>Fondi insufficienti</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Payment stopped</source>
        <translation>Pagamento bloccato</translation>
    </message>
    <message>
        <source>Post dated</source>
        <translation>Postdatato</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>Postdatato</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>Presentato due volte</translation>
    </message>
    <message>
        <source>Refer to drawer</source>
        <translation>Rivolgersi al traente</translation>
    </message>
    <message>
        <source>Refer to maker</source>
        <translation>Rivolgersi al traente</translation>
    </message>
    <message>
        <source>Signature differs</source>
        <translation>Firma difforme</translation>
    </message>
    <message>
        <source>Signature differs or is missing</source>
        <translation>Firma difforme o mancante</translation>
    </message>
    <message>
        <source>Signature illegible</source>
        <translation>Firma illeggibile</translation>
    </message>
    <message>
        <source>Signature incomplete</source>
        <translation>Firma incompleta</translation>
    </message>
    <message>
        <source>Signature irregular</source>
        <translation>Firma irregolare</translation>
    </message>
    <message>
        <source>Signature missing</source>
        <translation>Firma mancante</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Stale dated</source>
        <translation>Scaduto</translation>
    </message>
    <message>
        <source>Stop payment</source>
        <translation>Pagamento bloccato</translation>
    </message>
    <message>
        <source>Time-barred</source>
        <translation>Prescritto</translation>
    </message>
    <message>
        <source>Unable to locate account</source>
        <translation>Conto non trovato</translation>
    </message>
    <message>
        <source>Unable to process</source>
        <translation>Non elaborabile</translation>
    </message>
    <message>
        <source>Uncollected funds hold</source>
        <translation>Fondi non ancora disponibili</translation>
    </message>
    <message>
        <source>Undated</source>
        <translation>Senza data</translation>
    </message>
    <message>
        <source>Unusable image</source>
        <translation>Immagine inutilizzabile</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>Lettere e cifre differiscono</translation>
    </message>
</context>
<context>
    <name>ReturnPanel</name>
    <message>
        <source>Return reasons</source>
        <translation>Causali di insoluto</translation>
    </message>
    <message>
        <source>Return code</source>
        <translation>Codice della causale</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Codice</translation>
    </message>
    <message>
        <source>Return cheque</source>
        <translation>Respingi l’assegno</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Key the reason’s code, or choose it with ↑ and ↓</source>
        <translation>Digita il codice della causale, o sceglila con ↑ e ↓</translation>
    </message>
</context>
<context>
    <name>ReversalDialog</name>
    <message>
        <source>Reverse a sent cheque</source>
        <translation>Storna un assegno inviato</translation>
    </message>
    <message>
        <source>{sent} on {time}. Reversing puts it under review again, and is recorded under your name. It does not recall the cheque: tell the bank that received the file.</source>
        <translation>{sent} il {time}. Lo storno lo rimette in verifica ed è registrato a tuo nome. Non richiama l’assegno: avvisa la banca che ha ricevuto il file.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Storna</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
</context>
<context>
    <name>ReviewPanel</name>
    <message>
        <source>Parts of the cheque</source>
        <translation>Parti dell’assegno</translation>
    </message>
    <message>
        <source>Whose cheque is it? It will be read again against their handwriting.</source>
        <translation>Di chi è l’assegno? Sarà riletto a confronto con la sua grafia.</translation>
    </message>
    <message>
        <source>Pass anyway</source>
        <translation>Passa comunque</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Invio</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Conferma</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>Campo successivo</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Enter alone does not pass this.</source>
        <translation>Il solo Invio non basta.</translation>
    </message>
</context>
<context>
    <name>ReviewWording</name>
    <message>
        <source>The clearing file states {amount}.</source>
        <translation>Il file di compensazione indica {amount}.</translation>
    </message>
    <message>
        <source>Changed by you. Check it against the cheque, then press Enter.</source>
        <translation>Modificato da te. Confrontalo con l’assegno, poi premi Invio.</translation>
    </message>
    <message>
        <source>This item came without an image, so there is nothing to check here.</source>
        <translation>Questo titolo è arrivato senza immagine, quindi qui non c’è nulla da controllare.</translation>
    </message>
    <message>
        <source>It is still valid only if it was drawn in another town. Check the place.</source>
        <translation>È nei termini solo se è stato emesso in un altro comune. Controlla il luogo.</translation>
    </message>
    <message>
        <source>Presented more than {days} days after its date. That does not stop it.</source>
        <translation>Presentato più di {days} giorni dopo la sua data. Questo non lo blocca.</translation>
    </message>
    <message>
        <source>Nothing is in doubt here.</source>
        <translation>Qui non c’è alcun dubbio.</translation>
    </message>
    <message>
        <source>Taken as it is printed</source>
        <translation>Presa così com’è stampata</translation>
    </message>
    <message>
        <source>Cheque {number} of bank {bank}</source>
        <translation>Assegno {number} della banca {bank}</translation>
    </message>
    <message>
        <source>Bank {bank}</source>
        <translation>Banca {bank}</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>Digita l’importo in cifre, ad esempio {example}</translation>
    </message>
    <message>
        <source>Key the date, such as {example}</source>
        <translation>Digita la data, ad esempio {example}</translation>
    </message>
    <message>
        <source>Its batch has been released, so this cheque cannot be changed.</source>
        <translation>Il suo lotto è stato rilasciato, quindi questo assegno non si può modificare.</translation>
    </message>
    <message>
        <source>{sent} on {time}. It is final until a supervisor reverses it.</source>
        <translation>{sent} il {time}. È definitivo finché un supervisore non lo storna.</translation>
    </message>
    <message>
        <source>Key the character that is printed at each ?</source>
        <translation>Digita il carattere stampato al posto di ogni ?</translation>
    </message>
    <message>
        <source>Key : around the routing number, / for on-us and - for a dash</source>
        <translation>Digita : attorno al routing number, / per on-us e - per il trattino</translation>
    </message>
    <message>
        <source>Key : for transit, / for on-us, - for a dash and $ around an amount</source>
        <translation>Digita : per transit, / per on-us, - per il trattino e $ attorno a un importo</translation>
    </message>
    <message>
        <source>; its check digits must be right</source>
        <translation>; le cifre di controllo devono tornare</translation>
    </message>
    <message>
        <source>Key all the digits of the line, left to right</source>
        <translation>Digita tutte le cifre della riga, da sinistra a destra</translation>
    </message>
    <message>
        <source>There are no specimens, so only its presence is checked</source>
        <translation>Non ci sono specimen, quindi se ne verifica solo la presenza</translation>
    </message>
    <message>
        <source>{belief:.0%} likely to be the signature of {holder}</source>
        <translation>Probabile al {belief:.0%} che sia la firma di {holder}</translation>
    </message>
    <message>
        <source>Accepted with no doubts. To overrule that, key a value or return it.</source>
        <translation>Accettato senza dubbi. Per cambiare l’esito, digita un valore o respingilo.</translation>
    </message>
    <message>
        <source>{state} by {operator} on {date} at {time}.</source>
        <translation>{state} da {operator} il {date} alle {time}.</translation>
    </message>
    <message>
        <source>Words say {words}; figures say {figures}.</source>
        <translation>In lettere {words}; in cifre {figures}.</translation>
    </message>
    <message>
        <source>Words say {amount}.</source>
        <translation>In lettere {amount}.</translation>
    </message>
    <message>
        <source>Figures say {amount}.</source>
        <translation>In cifre {amount}.</translation>
    </message>
    <message>
        <source>Another amount is on the cheque: {amount}.</source>
        <translation>Sull’assegno c’è un altro importo: {amount}.</translation>
    </message>
    <message>
        <source>The characters marked ? are in doubt. Key them from the cheque.</source>
        <translation>I caratteri segnati con ? sono dubbi. Digitali dall’assegno.</translation>
    </message>
    <message>
        <source>The words are not a valid amount: “{words}”.</source>
        <translation>Le lettere non formano un importo: «{words}».</translation>
    </message>
    <message>
        <source>The words are hard to read.</source>
        <translation>L’importo in lettere si legge male.</translation>
    </message>
    <message>
        <source>No amount in words was found.</source>
        <translation>Non è stato trovato l’importo in lettere.</translation>
    </message>
    <message>
        <source>The figures are hard to read.</source>
        <translation>L’importo in cifre si legge male.</translation>
    </message>
    <message>
        <source>No amount in figures was found.</source>
        <translation>Non è stato trovato l’importo in cifre.</translation>
    </message>
    <message>
        <source>Another amount was read at the end of the code line.</source>
        <translation>Alla fine della codeline è stato letto un altro importo.</translation>
    </message>
    <message>
        <source>The code line is encoded for {amount}.</source>
        <translation>Nella codeline è codificato {amount}.</translation>
    </message>
    <message>
        <source>Post-dated: dated {date}, and the business date is {today}.</source>
        <translation>Postdatato: datato {date}, e la data contabile è {today}.</translation>
    </message>
    <message>
        <source>{objection}: dated {date}.</source>
        <translation>{objection}: datato {date}.</translation>
    </message>
    <message>
        <source>Stale: dated {date}, and time-barred after {last}.</source>
        <translation>Scaduto: datato {date}, e prescritto dopo il {last}.</translation>
    </message>
    <message>
        <source>Stale: dated {date}, more than {months} months before {today}.</source>
        <translation>Scaduto: datato {date}, più di {months} mesi prima del {today}.</translation>
    </message>
    <message>
        <source>Presented again: it came before in {file}. {state}.</source>
        <translation>Ripresentato: era già arrivato in {file}. {state}.</translation>
    </message>
    <message>
        <source>Presented twice: the same cheque is in {file} ({state}).</source>
        <translation>Presentato due volte: lo stesso assegno è in {file} ({state}).</translation>
    </message>
    <message>
        <source>Another verdict came first, with {value} here. {verdict}</source>
        <translation>È arrivata prima un’altra decisione, con {value} qui. {verdict}</translation>
    </message>
    <message>
        <source>The other bank sent this cheque back unpaid: {reason}.</source>
        <translation>L’altra banca ha restituito questo assegno insoluto: {reason}.</translation>
    </message>
    <message>
        <source>This item came without an image, so nothing confirms its {amount}.</source>
        <translation>Questo titolo è arrivato senza immagine, quindi nulla conferma i suoi {amount}.</translation>
    </message>
    <message>
        <source>This cheque was returned: {reason}.</source>
        <translation>Questo assegno è stato respinto: {reason}.</translation>
    </message>
    <message>
        <source>Neither words nor figures were read as {amount}. Check what you keyed.</source>
        <translation>Né le lettere né le cifre sono state lette come {amount}. Controlla ciò che hai digitato.</translation>
    </message>
    <message>
        <source>The signature was unlike the specimens, which have since been removed.</source>
        <translation>La firma differiva dagli specimen, poi rimossi.</translation>
    </message>
    <message>
        <source>The signature is unlike the specimens. Compare them by eye.</source>
        <translation>La firma è diversa dagli specimen. Confrontali a vista.</translation>
    </message>
    <message>
        <source>The signature was read without these specimens. Compare them by eye.</source>
        <translation>La firma è stata letta senza questi specimen. Confrontali a vista.</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
</context>
<context>
    <name>SecondKeyPanel</name>
    <message>
        <source>Amount</source>
        <translation>Importo</translation>
    </message>
    <message>
        <source>Key the amount from the cheque alone. The first key is not shown.</source>
        <translation>Digita l’importo guardando solo l’assegno. La prima digitazione è nascosta.</translation>
    </message>
    <message>
        <source>The two keys differ. Pick the one that matches the cheque.</source>
        <translation>Le due digitazioni differiscono. Scegli quella che l’assegno conferma.</translation>
    </message>
    <message>
        <source>The two keys differ, and one is yours. Leave it to another supervisor, or have it keyed afresh.</source>
        <translation>Le due digitazioni differiscono, e una è tua. Lasciala a un altro supervisore, o falla ridigitare.</translation>
    </message>
    <message>
        <source>You gave the first key, so someone else gives the second.</source>
        <translation>La prima digitazione è tua, quindi la seconda spetta a un altro.</translation>
    </message>
    <message>
        <source>The two keys differ. A supervisor will settle it.</source>
        <translation>Le due digitazioni differiscono. Deciderà un supervisore.</translation>
    </message>
    <message>
        <source>You need a password before you give a second key.</source>
        <translation>Serve una password per fare la seconda digitazione.</translation>
    </message>
    <message>
        <source>This item came without an image. Key the amount that its file states.</source>
        <translation>Questo titolo è arrivato senza immagine. Digita l’importo indicato dal suo file.</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>La macchina</translation>
    </message>
    <message>
        <source>Key it again</source>
        <translation>Ridigitare</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Invio</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Conferma</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Changed by hand – {values}. Return the cheque if it says otherwise.</source>
        <translation>Modificato a mano – {values}. Respingi l’assegno se dice altro.</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>Digita l’importo in cifre, ad esempio {example}</translation>
    </message>
    <message>
        <source>{words}. That is neither key, so it will need a second.</source>
        <translation>{words}. Non è nessuna delle due, quindi servirà una seconda digitazione.</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Scorciatoie da tastiera</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>No cheque is open.</source>
        <translation>Nessun assegno è aperto.</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in – ChequeDesk</source>
        <translation>Accesso – ChequeDesk</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Utente</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Accedi</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Invio</translation>
    </message>
    <message>
        <source>Who is at this desk?</source>
        <translation>Chi è a questa postazione?</translation>
    </message>
</context>
<context>
    <name>SlipCard</name>
    <message>
        <source>Cheques on the slip</source>
        <translation>Assegni in distinta</translation>
    </message>
    <message>
        <source>Total on the slip</source>
        <translation>Totale in distinta</translation>
    </message>
    <message>
        <source>On the slip</source>
        <translation>In distinta</translation>
    </message>
    <message>
        <source>In the batch</source>
        <translation>Nel lotto</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenza</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Assegni</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totale</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Nascosto</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>Non ancora nota</translation>
    </message>
</context>
<context>
    <name>SpecimenStrip</name>
    <message>
        <source>Specimens of {holders}</source>
        <translation>Specimen di {holders}</translation>
    </message>
</context>
<context>
    <name>StageList</name>
    <message>
        <source>Stages</source>
        <translation>Fasi</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Scansione</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Inchiostro</translation>
    </message>
    <message>
        <source>Print removed</source>
        <translation>Senza il prestampato</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>Righe di testo</translation>
    </message>
    <message>
        <source>The field&apos;s lines</source>
        <translation>Le righe del campo</translation>
    </message>
    <message>
        <source>As annotated</source>
        <translation>Come annotato</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>Localizzazione</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lettura</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Struttura</translation>
    </message>
    <message>
        <source>Other experts</source>
        <translation>Altri esperti</translation>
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
        <translation>La fase scelta</translation>
    </message>
    <message>
        <source>The pinned stage</source>
        <translation>La fase fissata</translation>
    </message>
</context>
<context>
    <name>StagePlots</name>
    <message>
        <source>No plots</source>
        <translation>Nessun grafico</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Grafico</translation>
    </message>
    <message>
        <source>Plot of the stage</source>
        <translation>Grafico della fase</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>Qui non è scritto nulla.</translation>
    </message>
</context>
<context>
    <name>StatusLine</name>
    <message>
        <source>No connection to the database; trying again</source>
        <translation>Nessuna connessione al database; nuovo tentativo</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>Di nuovo connesso.</translation>
    </message>
    <message>
        <source>{profile} · business date {date} · {operator}</source>
        <translation>{profile} · data contabile {date} · {operator}</translation>
    </message>
</context>
<context>
    <name>SummaryReport</name>
    <message>
        <source>Summary of {date}</source>
        <translation>Riepilogo del {date}</translation>
    </message>
    <message>
        <source>Signs of fraud</source>
        <translation>Indizi di frode</translation>
    </message>
    <message>
        <source>Passed against an objection</source>
        <translation>Passati nonostante un’obiezione</translation>
    </message>
    <message>
        <source>Verdicts and pace</source>
        <translation>Decisioni e ritmo</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>Lotti</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>Assegni</translation>
    </message>
    <message>
        <source>{undecided} undecided</source>
        <translation>{undecided} da decidere</translation>
    </message>
    <message>
        <source>Automatic rate</source>
        <translation>Tasso automatico</translation>
    </message>
    <message>
        <source>{accepted} with no person</source>
        <translation>{accepted} senza una persona</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corretti</translation>
    </message>
    <message>
        <source>{confirmed} confirmed</source>
        <translation>confermati: {confirmed}</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Respinti</translation>
    </message>
    <message>
        <source>Second keys</source>
        <translation>Seconde digitazioni</translation>
    </message>
    <message>
        <source>{disputes} differed</source>
        <translation>discordi: {disputes}</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Evasi</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Nascosto</translation>
    </message>
    <message>
        <source>Reasons for review</source>
        <translation>Motivi di verifica</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>Correzioni</translation>
    </message>
    <message>
        <source>Verdicts by the hour</source>
        <translation>Decisioni per ora</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nessuno</translation>
    </message>
    <message>
        <source>{returned} returned, {passed} passed</source>
        <translation>{returned} respinti, {passed} passati</translation>
    </message>
    <message>
        <source>One every {seconds:.1f} s, at the median</source>
        <translation>Una ogni {seconds:.1f} s, in mediana</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>Il totale appare dopo la distinta.</translation>
    </message>
    <message>
        <source>Files not read: {failed}</source>
        <translation>File non letti: {failed}</translation>
    </message>
    <message>
        <source>Cheques: {count}</source>
        <translation>Assegni: {count}</translation>
    </message>
    <message>
        <source>Audit record to entry {number}: {hash}</source>
        <translation>Registro di audit fino alla voce {number}: {hash}</translation>
    </message>
</context>
<context>
    <name>TemplateGallery</name>
    <message>
        <source>Share of the lexicon covered</source>
        <translation>Quota del lessico coperta</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Cancella…</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Campioni</translation>
    </message>
    <message>
        <source>Use again</source>
        <translation>Riusa</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Ritira</translation>
    </message>
    <message>
        <source>Del</source>
        <translation>Canc</translation>
    </message>
</context>
<context>
    <name>TemplateLearner</name>
    <message>
        <source>The verdicts are safe, but their words will be learned later: {cause}</source>
        <translation>Le decisioni sono al sicuro, ma le loro parole saranno apprese più tardi: {cause}</translation>
    </message>
</context>
<context>
    <name>ThresholdPane</name>
    <message>
        <source>Threshold, from strict to loose</source>
        <translation>Soglia, da severa a permissiva</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>Metti in vigore</translation>
    </message>
    <message>
        <source>Loosen it anyway</source>
        <translation>Allentala comunque</translation>
    </message>
    <message>
        <source>These examples do not show that this is safe.</source>
        <translation>Questi esempi non dimostrano che sia sicuro.</translation>
    </message>
    <message>
        <source>Doubt up to {}</source>
        <translation>Dubbio fino a {}</translation>
    </message>
    <message>
        <source>Scores from {}</source>
        <translation>Punteggi da {}</translation>
    </message>
    <message>
        <source>The true error may be as high as {bound:.1%}.</source>
        <translation>L’errore vero può arrivare al {bound:.1%}.</translation>
    </message>
    <message>
        <source>Risk up to {}</source>
        <translation>Rischio fino a {}</translation>
    </message>
    <message>
        <source>Accepted: {accepted} of {total} ({rate:.1%}). Of those, wrong: {wrong}.</source>
        <translation>Accettati: {accepted} di {total} ({rate:.1%}). Di questi, sbagliati: {wrong}.</translation>
    </message>
    <message>
        <source>At the present threshold: {accepted} and {wrong}.</source>
        <translation>In vigore: {accepted} e {wrong}.</translation>
    </message>
    <message>
        <source>This one is in force.</source>
        <translation>Questa è in vigore.</translation>
    </message>
    <message>
        <source>This curve does not tell what the desk would do, so it sets nothing.</source>
        <translation>Questa curva non dice che cosa farebbe la postazione, quindi non imposta nulla.</translation>
    </message>
    <message>
        <source>Proving an error under {rate:.0%} takes {count} accepted, with none wrong.</source>
        <translation>Per dimostrare meno del {rate:.0%} servono {count} accettati, nessuno a torto.</translation>
    </message>
    <message>
        <source>The risk is the chance that one cheque’s amount is wrong.</source>
        <translation>Il rischio è la probabilità che l’importo di un assegno sia errato.</translation>
    </message>
    <message>
        <source>The doubt is that of the words times that of the figures.</source>
        <translation>Il dubbio è quello delle lettere per quello delle cifre.</translation>
    </message>
    <message>
        <source>The words and the figures share this threshold.</source>
        <translation>Lettere e cifre condividono questa soglia.</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>Severa</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>Permissiva</translation>
    </message>
</context>
<context>
    <name>ThumbnailStrip</name>
    <message>
        <source>Images</source>
        <translation>Immagini</translation>
    </message>
    <message>
        <source>{place} of {count} · {done} annotated</source>
        <translation>{place} di {count} · {done} annotate</translation>
    </message>
</context>
<context>
    <name>TrialPane</name>
    <message>
        <source>The cheques that were tried</source>
        <translation>Gli assegni provati</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>Assegno</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Tracciato</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ora</translation>
    </message>
    <message>
        <source>With the layout</source>
        <translation>Con il tracciato</translation>
    </message>
    <message>
        <source>The layout has changed since this trial.</source>
        <translation>Il tracciato è cambiato dopo questa prova.</translation>
    </message>
    <message>
        <source>It fits {fitting} of {count}. Amounts accepted: {after}, against {before} now.</source>
        <translation>Si adatta a {fitting} su {count}. Importi accettati: {after}, contro {before} ora.</translation>
    </message>
    <message>
        <source>Accepted with another amount: {count}.</source>
        <translation>Accettati con un altro importo: {count}.</translation>
    </message>
    <message>
        <source>Of other banks: {count}.</source>
        <translation>Di altre banche: {count}.</translation>
    </message>
    <message>
        <source>Not read: {count}, as {first}.</source>
        <translation>Non letti: {count}, come {first}.</translation>
    </message>
    <message>
        <source>It gains nothing on these cheques.</source>
        <translation>Su questi assegni non guadagna nulla.</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>Si adatta</translation>
    </message>
    <message>
        <source>Does not fit</source>
        <translation>Non si adatta</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Altro importo</translation>
    </message>
    <message>
        <source>in doubt: {fields}</source>
        <translation>in dubbio: {fields}</translation>
    </message>
</context>
<context>
    <name>WindowMenu</name>
    <message>
        <source>&amp;Window</source>
        <translation>Fi&amp;nestra</translation>
    </message>
    <message>
        <source>&amp;Next control</source>
        <translation>&amp;Controllo successivo</translation>
    </message>
    <message>
        <source>Pre&amp;vious control</source>
        <translation>Controllo &amp;precedente</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>C&amp;olori</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Lingua</translation>
    </message>
    <message>
        <source>Coun&amp;try of new cheques</source>
        <translation>Paese &amp;dei nuovi assegni</translation>
    </message>
    <message>
        <source>Change &amp;my password…</source>
        <translation>Cambia la &amp;mia password…</translation>
    </message>
    <message>
        <source>Change o&amp;perator…</source>
        <translation>Cambia &amp;utente…</translation>
    </message>
    <message>
        <source>&amp;Desk</source>
        <translation>Po&amp;stazione</translation>
    </message>
    <message>
        <source>&amp;Accounts</source>
        <translation>Co&amp;nti</translation>
    </message>
    <message>
        <source>&amp;Learning</source>
        <translation>&amp;Apprendi</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>Uffi&amp;cio</translation>
    </message>
    <message>
        <source>&amp;Bench</source>
        <translation>&amp;Banco</translation>
    </message>
    <message>
        <source>&amp;Evaluate</source>
        <translation>&amp;Valuta</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>&amp;Riferimenti</translation>
    </message>
    <message>
        <source>La&amp;youts</source>
        <translation>&amp;Tracciati</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Co&amp;me il sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>C&amp;hiaro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>Scu&amp;ro</translation>
    </message>
    <message>
        <source>{language} (model-translated)</source>
        <translation>{language} (tradotto da un modello)</translation>
    </message>
</context>
<context>
    <name>WiringChart</name>
    <message>
        <source>Wiring chart</source>
        <translation>Schema dei collegamenti</translation>
    </message>
    <message>
        <source>{source} cannot feed {target}: join sockets of one colour, with no loop.</source>
        <translation>{source} non può alimentare {target}: unisci prese dello stesso colore, senza cicli.</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Inchiostro</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lettura</translation>
    </message>
</context>
<context>
    <name>WiringEditor</name>
    <message>
        <source>Toolboxes</source>
        <translation>Strumenti</translation>
    </message>
    <message>
        <source>Double-click an operator to add it after the chosen node. Drag from socket to socket to wire. Delete takes away a node or a wire.</source>
        <translation>Doppio clic su un operatore per aggiungerlo dopo il nodo scelto. Trascina da presa a presa per collegare. Canc toglie un nodo o un collegamento.</translation>
    </message>
    <message>
        <source>Choose a node</source>
        <translation>Scegli un nodo</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparazione</translation>
    </message>
    <message>
        <source>Segmenters</source>
        <translation>Segmentatori</translation>
    </message>
    <message>
        <source>Experts</source>
        <translation>Esperti</translation>
    </message>
    <message>
        <source>Combiners</source>
        <translation>Combinatori</translation>
    </message>
</context>
<context>
    <name>WorkingsTable</name>
    <message>
        <source>Workings</source>
        <translation>Dettagli del calcolo</translation>
    </message>
</context>
<context>
    <name>_Context</name>
    <message>
        <source>The whole amount</source>
        <translation>L’importo intero</translation>
    </message>
</context>
<context>
    <name>_HistoryWording</name>
    <message>
        <source>Imported in batch {batch}</source>
        <translation>Importato nel lotto {batch}</translation>
    </message>
    <message>
        <source>Released out of balance</source>
        <translation>Rilasciato senza quadratura</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Rilasciato</translation>
    </message>
    <message>
        <source>No doubts</source>
        <translation>Nessun dubbio</translation>
    </message>
    <message>
        <source>Read by the machine</source>
        <translation>Letto dalla macchina</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Riletto</translation>
    </message>
    <message>
        <source>Passed: {objection}</source>
        <translation>Superato: {objection}</translation>
    </message>
    <message>
        <source>First key</source>
        <translation>Prima digitazione</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confermato</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>Corretto</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>Respinto: {reason}</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Annullato</translation>
    </message>
    <message>
        <source>Second key agrees</source>
        <translation>La seconda digitazione concorda</translation>
    </message>
    <message>
        <source>Second key differs</source>
        <translation>La seconda digitazione differisce</translation>
    </message>
    <message>
        <source>Settled by a supervisor</source>
        <translation>Deciso da un supervisore</translation>
    </message>
    <message>
        <source>Sent back to be keyed again</source>
        <translation>Rimandato per essere ridigitato</translation>
    </message>
    <message>
        <source>Reversed by a supervisor</source>
        <translation>Stornato da un supervisore</translation>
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
        <translation>Nuovo utente</translation>
    </message>
    <message>
        <source>Give a name and a role</source>
        <translation>Indica un nome e un ruolo</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>Nessun ruolo</translation>
    </message>
    <message>
        <source>password</source>
        <translation>password</translation>
    </message>
</context>
</TS>
