<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hi" sourcelanguage="en">
<context>
    <name>AccountList</name>
    <message>
        <source>Search holder or account</source>
        <translation>खाताधारक या खाता खोजें</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>खाते</translation>
    </message>
    <message>
        <source>Accounts: {count}</source>
        <translation>खाते: {count}</translation>
    </message>
</context>
<context>
    <name>AccountMenus</name>
    <message>
        <source>&amp;Account</source>
        <translation>खाता (&amp;A)</translation>
    </message>
    <message>
        <source>F&amp;orm</source>
        <translation>फ़ॉर्म (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;New account</source>
        <translation>नया खाता (&amp;N)</translation>
    </message>
    <message>
        <source>New account from a sc&amp;an of a cheque…</source>
        <translation>चेक के स्कैन से नया खाता (&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Change, rename or merge</source>
        <translation>बदलें, नाम बदलें या मिलाएँ (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>खोजें (&amp;S)</translation>
    </message>
    <message>
        <source>Ne&amp;xt account</source>
        <translation>अगला खाता (&amp;X)</translation>
    </message>
    <message>
        <source>Pre&amp;vious account</source>
        <translation>पिछला खाता (&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Print the form…</source>
        <translation>फ़ॉर्म छापें (&amp;P)…</translation>
    </message>
    <message>
        <source>Print the short &amp;form, of one page…</source>
        <translation>एक पृष्ठ का छोटा फ़ॉर्म छापें (&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Load a filled-in form…</source>
        <translation>भरा हुआ फ़ॉर्म खोलें (&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Write on the screen</source>
        <translation>स्क्रीन पर लिखें (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Retire the template, or use it again</source>
        <translation>नमूना हटाएँ, या फिर इस्तेमाल करें (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Erase templates and signatures…</source>
        <translation>नमूने और हस्ताक्षर मिटाएँ (&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Delete the account…</source>
        <translation>खाता हटाएँ (&amp;D)…</translation>
    </message>
    <message>
        <source>New</source>
        <translation>नया</translation>
    </message>
    <message>
        <source>Print form</source>
        <translation>फ़ॉर्म छापें</translation>
    </message>
    <message>
        <source>Load form</source>
        <translation>फ़ॉर्म खोलें</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>लिखें</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>बदलें</translation>
    </message>
    <message>
        <source>&amp;Use the box, or leave it out</source>
        <translation>खाना लें, या छोड़ दें (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Crop it again</source>
        <translation>फिर से काटें (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Write it again</source>
        <translation>फिर से लिखें (&amp;W)</translation>
    </message>
    <message>
        <source>U&amp;ndo the last stroke or crop</source>
        <translation>पिछली रेखा या कटाई वापस लें (&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Accept the form</source>
        <translation>फ़ॉर्म स्वीकारें (&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Discard the form</source>
        <translation>फ़ॉर्म रद्द करें (&amp;D)</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>काटें</translation>
    </message>
    <message>
        <source>Use or skip</source>
        <translation>लें या छोड़ें</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>वापस लें</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>स्वीकारें</translation>
    </message>
</context>
<context>
    <name>AccountModel</name>
    <message>
        <source>Form to accept</source>
        <translation>फ़ॉर्म स्वीकारना है</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>मिटाया गया</translation>
    </message>
    <message>
        <source>Signatures only</source>
        <translation>केवल हस्ताक्षर</translation>
    </message>
    <message>
        <source>Not enrolled</source>
        <translation>पंजीकृत नहीं</translation>
    </message>
</context>
<context>
    <name>AccountStage</name>
    <message>
        <source>Its templates and signatures were erased</source>
        <translation>इसके नमूने और हस्ताक्षर मिटा दिए गए</translation>
    </message>
    <message>
        <source>Nothing is learned from its cheques until it is enrolled again.</source>
        <translation>दोबारा पंजीकरण होने तक इसके चेकों से कुछ नहीं सीखा जाएगा।</translation>
    </message>
    <message>
        <source>Not enrolled yet</source>
        <translation>अभी पंजीकृत नहीं</translation>
    </message>
    <message>
        <source>Print the form, have the customer fill it in, and drop its scans here.
The pages may be askew, upside down or out of order.
For a customer in a hurry, Ctrl+Alt+P prints a form of one page.</source>
        <translation>फ़ॉर्म छापें, ग्राहक से भरवाएँ और उसके स्कैन यहाँ छोड़ें।
पन्ने तिरछे, उलटे या किसी भी क्रम में हो सकते हैं।
ग्राहक जल्दी में हो तो Ctrl+Alt+P एक पन्ने का फ़ॉर्म छापता है।</translation>
    </message>
    <message>
        <source>Change the search, or open a new account with Ctrl+N.</source>
        <translation>खोज बदलें, या Ctrl+N से नया खाता खोलें।</translation>
    </message>
    <message>
        <source>No account matches</source>
        <translation>कोई खाता नहीं मिला</translation>
    </message>
    <message>
        <source>Open one with Ctrl+N and enrol the customer’s handwriting.
Their cheques are then read against it, and their signature is checked.</source>
        <translation>Ctrl+N से खाता खोलें और ग्राहक की लिखावट पंजीकृत करें।
फिर उनके चेक उसी से मिलाकर पढ़े जाएँगे, और हस्ताक्षर जाँचा जाएगा।</translation>
    </message>
    <message>
        <source>There are no accounts</source>
        <translation>कोई खाता नहीं है</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>नया खाता</translation>
    </message>
</context>
<context>
    <name>AccountWording</name>
    <message>
        <source>{count} words</source>
        <translation>{count} शब्द</translation>
    </message>
    <message>
        <source>{count} of {all} words</source>
        <translation>{all} में से {count} शब्द</translation>
    </message>
    <message>
        <source>Digits: {count}</source>
        <translation>अंक: {count}</translation>
    </message>
    <message>
        <source>Signatures: {count}</source>
        <translation>हस्ताक्षर: {count}</translation>
    </message>
    <message>
        <source>Missing: {words}</source>
        <translation>बाकी: {words}</translation>
    </message>
    <message>
        <source>Retired</source>
        <translation>हटाया गया</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>फ़ॉर्म</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>पेन</translation>
    </message>
    <message>
        <source>List</source>
        <translation>सूची</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>Cut from {place}; accepted by {operator} on {date}.</source>
        <translation>{place} से काटा गया; {operator} ने {date} को स्वीकारा।</translation>
    </message>
    <message>
        <source>Written on the screen; accepted by {operator} on {date}.</source>
        <translation>स्क्रीन पर लिखा गया; {operator} ने {date} को स्वीकारा।</translation>
    </message>
    <message>
        <source>Enrolled from {place} by {operator} on {date}.</source>
        <translation>{operator} ने {date} को {place} से पंजीकृत किया।</translation>
    </message>
    <message>
        <source>Learned from {place}, confirmed by {operator} on {date}.</source>
        <translation>{place} से सीखा गया; {operator} ने {date} को पुष्टि की।</translation>
    </message>
    <message>
        <source>Learned from {place} by {operator} on {date}.</source>
        <translation>{operator} ने {date} को {place} से सिखाया।</translation>
    </message>
    <message>
        <source>Also in the shared set.</source>
        <translation>साझा संग्रह में भी है।</translation>
    </message>
    <message>
        <source>Only in the shared set.</source>
        <translation>केवल साझा संग्रह में है।</translation>
    </message>
    <message>
        <source>{holder} {number}</source>
        <translation>{holder} {number}</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>छोड़ा गया</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>खाली</translation>
    </message>
    <message>
        <source>Struck out</source>
        <translation>बिगड़ा हुआ</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>बाहर निकला</translation>
    </message>
    <message>
        <source>Another word?</source>
        <translation>दूसरा शब्द?</translation>
    </message>
    <message>
        <source>Have the customer write it in the box, with a pen or the mouse.</source>
        <translation>ग्राहक से इसे खाने में पेन या माउस से लिखवाएँ।</translation>
    </message>
    <message>
        <source>It will be enrolled. Enter goes to the next.</source>
        <translation>यह पंजीकृत होगा। Enter से अगले पर जाएँ।</translation>
    </message>
    <message>
        <source>It will be enrolled. To crop it again, drag around the writing.</source>
        <translation>यह पंजीकृत होगा। फिर से काटने के लिए लिखावट के चारों ओर खींचें।</translation>
    </message>
    <message>
        <source>It will not be enrolled.</source>
        <translation>यह पंजीकृत नहीं होगा।</translation>
    </message>
    <message>
        <source>Nothing is in the box. Drag around writing that lies outside.</source>
        <translation>खाने में कुछ नहीं है। बाहर की लिखावट के चारों ओर खींचें।</translation>
    </message>
    <message>
        <source>It looks struck out or blotted, so it will not be enrolled.</source>
        <translation>यह कटा हुआ या धब्बेदार लगता है, इसलिए पंजीकृत नहीं होगा।</translation>
    </message>
    <message>
        <source>The writing runs over the edge. Drag around all of it.</source>
        <translation>लिखावट किनारे से बाहर जाती है। पूरी लिखावट के चारों ओर खींचें।</translation>
    </message>
    <message>
        <source>It does not read as this word. If it is the word, press Space to use it.</source>
        <translation>यह इस शब्द जैसा नहीं पढ़ा जाता। यदि यही शब्द है, तो Space दबाएँ।</translation>
    </message>
    <message>
        <source>{count} of {all} boxes are ready.</source>
        <translation>{all} में से {count} खाने तैयार हैं।</translation>
    </message>
    <message>
        <source>Flagged and left out: {count}.</source>
        <translation>चिह्नित कर छोड़े गए: {count}.</translation>
    </message>
    <message>
        <source>Page {pages} is missing.</source>
        <translation>पन्ना {pages} नहीं है।</translation>
    </message>
    <message>
        <source>Pages {pages} are missing.</source>
        <translation>पन्ने {pages} नहीं हैं।</translation>
    </message>
    <message>
        <source>And {count} more.</source>
        <translation>और {count} अन्य।</translation>
    </message>
    <message>
        <source>{words} and {count} more</source>
        <translation>{words} और {count} अन्य</translation>
    </message>
</context>
<context>
    <name>AccountsScreen</name>
    <message>
        <source>A form under Accounts has not been accepted.</source>
        <translation>खातों में एक फ़ॉर्म अभी स्वीकारा नहीं गया है।</translation>
    </message>
    <message>
        <source>Open an account from a scan of a cheque</source>
        <translation>चेक के स्कैन से खाता खोलें</translation>
    </message>
    <message>
        <source>Reading the code line…</source>
        <translation>कोड लाइन पढ़ी जा रही है…</translation>
    </message>
    <message>
        <source>Account {name} goes for good, with its holders, templates and signatures. Its cheques stay, and new ones will be learned from. To stop that, erase it instead.</source>
        <translation>खाता {name} अपने धारकों, नमूनों और हस्ताक्षरों सहित हमेशा के लिए हट जाएगा। उसके चेक रहेंगे, और नए चेकों से सीखा जाएगा। यह रोकना हो तो उसके नमूने मिटाएँ।</translation>
    </message>
    <message>
        <source>Delete the account?</source>
        <translation>खाता हटाएँ?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>हटाएँ</translation>
    </message>
    <message>
        <source>Save the form, to print it</source>
        <translation>छापने के लिए फ़ॉर्म सहेजें</translation>
    </message>
    <message>
        <source>Saved {path}. Print it on A4.</source>
        <translation>{path} सहेजा गया। इसे A4 पर छापें।</translation>
    </message>
    <message>
        <source>Load a filled-in form</source>
        <translation>भरा हुआ फ़ॉर्म खोलें</translation>
    </message>
    <message>
        <source>Reading the form…</source>
        <translation>फ़ॉर्म पढ़ा जा रहा है…</translation>
    </message>
    <message>
        <source>Templates and signatures enrolled: {count}.</source>
        <translation>पंजीकृत नमूने और हस्ताक्षर: {count}.</translation>
    </message>
    <message>
        <source>Every template and signature of account {name} goes for good, from the shared set too, and so does any list of issued cheques. The account, its holders and its cheques stay.</source>
        <translation>खाता {name} के सभी नमूने और हस्ताक्षर, साझा संग्रह से भी, हमेशा के लिए हट जाएँगे। जारी चेकों की सूची भी हट जाएगी। खाता, उसके धारक और उसके चेक बने रहेंगे।</translation>
    </message>
    <message>
        <source>Erase templates and signatures</source>
        <translation>नमूने और हस्ताक्षर मिटाएँ</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>मिटाएँ</translation>
    </message>
    <message>
        <source>Templates and signatures erased: {count}.</source>
        <translation>मिटाए गए नमूने और हस्ताक्षर: {count}.</translation>
    </message>
    <message>
        <source>Account {name} is deleted.</source>
        <translation>खाता {name} हटा दिया गया।</translation>
    </message>
    <message>
        <source>Choose its language first.</source>
        <translation>पहले इसकी भाषा चुनें।</translation>
    </message>
    <message>
        <source>Left out {problem}.</source>
        <translation>छोड़ा गया: {problem}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>वहाँ कोई फ़ाइल नहीं मिली।</translation>
    </message>
    <message>
        <source>Some pages are of account {name}. Open that account to accept them.</source>
        <translation>इनमें खाता {name} के पन्ने भी थे, जो उसी खाते में रखे हैं।</translation>
    </message>
</context>
<context>
    <name>BankDirectory</name>
    <message>
        <source>Bank {code}</source>
        <translation>बैंक {code}</translation>
    </message>
    <message>
        <source>Unknown bank</source>
        <translation>अज्ञात बैंक</translation>
    </message>
    <message>
        <source>Drawn, and not in force</source>
        <translation>बनाया गया, लागू नहीं</translation>
    </message>
    <message>
        <source>The site’s own</source>
        <translation>शाखा का अपना</translation>
    </message>
    <message>
        <source>Shipped</source>
        <translation>मूल</translation>
    </message>
    <message>
        <source>No layout</source>
        <translation>कोई खाका नहीं</translation>
    </message>
</context>
<context>
    <name>Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>हटाएँ</translation>
    </message>
</context>
<context>
    <name>BatchesPage</name>
    <message>
        <source>Batches</source>
        <translation>बैच</translation>
    </message>
    <message>
        <source>What would explain the difference</source>
        <translation>अंतर किससे समझ आ सकता है</translation>
    </message>
    <message>
        <source>Cheques of the batch</source>
        <translation>बैच के चेक</translation>
    </message>
    <message>
        <source>Why it is released out of balance</source>
        <translation>बिना मिलान जारी करने का कारण</translation>
    </message>
    <message>
        <source>it does not balance; to release it so, say why</source>
        <translation>मिलान नहीं है; ऐसे ही जारी करने का कारण बताएँ</translation>
    </message>
    <message>
        <source>None of the cheques of “{name}” can be changed afterwards. This cannot be undone.</source>
        <translation>इसके बाद “{name}” का कोई चेक बदला नहीं जा सकेगा। इसे वापस नहीं लिया जा सकता।</translation>
    </message>
    <message>
        <source>Release the batch?</source>
        <translation>बैच जारी करें?</translation>
    </message>
    <message>
        <source>Each import is a batch. Drop scanned cheques on the desk.</source>
        <translation>हर आयात एक बैच है। स्कैन किए चेक डेस्क पर छोड़ें।</translation>
    </message>
    <message>
        <source>There are no batches yet</source>
        <translation>अभी कोई बैच नहीं है</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Ctrl+↑ और Ctrl+↓ से चुनें</translation>
    </message>
    <message>
        <source>Batch {number} · business date {date} · imported by {operator}</source>
        <translation>बैच {number} · कारोबारी तारीख {date} · आयातकर्ता {operator}</translation>
    </message>
    <message>
        <source>Release out of balance</source>
        <translation>बिना मिलान जारी करें</translation>
    </message>
    <message>
        <source>Release with no slip</source>
        <translation>बिना पर्ची जारी करें</translation>
    </message>
    <message>
        <source>Why it is released with no slip</source>
        <translation>बिना पर्ची जारी करने का कारण</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>जारी करें</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>It can be released once every cheque is decided.</source>
        <translation>हर चेक पर निर्णय हो जाने पर इसे जारी किया जा सकेगा।</translation>
    </message>
    <message>
        <source>Once it is released, none of its cheques can be changed.</source>
        <translation>जारी होने के बाद इसका कोई चेक बदला नहीं जा सकता।</translation>
    </message>
    <message>
        <source>Only a supervisor can release a batch that does not balance.</source>
        <translation>बिना मिलान वाला बैच केवल पर्यवेक्षक जारी कर सकता है।</translation>
    </message>
    <message>
        <source>Looking through the other candidates…</source>
        <translation>दूसरे विकल्प देखे जा रहे हैं…</translation>
    </message>
    <message>
        <source>Enter opens the cheque on the desk. Trust the cheque, not the sum.</source>
        <translation>Enter से चेक डेस्क पर खुलता है। जोड़ नहीं, चेक देखकर तय करें।</translation>
    </message>
    <message>
        <source>No other reading of one or two cheques explains it. Check the slip.</source>
        <translation>एक या दो चेकों के किसी और पठन से अंतर नहीं मिटता। पर्ची जाँचें।</translation>
    </message>
    <message>
        <source>key the number of cheques, and their total in figures</source>
        <translation>चेकों की संख्या और उनका जोड़ अंकों में भरें</translation>
    </message>
</context>
<context>
    <name>BenchMenus</name>
    <message>
        <source>&amp;Inspect</source>
        <translation>निरीक्षण (&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Annotate</source>
        <translation>चिह्नांकन (&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Rewire</source>
        <translation>संयोजन (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Open images…</source>
        <translation>चित्र खोलें (&amp;O)…</translation>
    </message>
    <message>
        <source>Open images</source>
        <translation>चित्र खोलें</translation>
    </message>
    <message>
        <source>&amp;Next image</source>
        <translation>अगला चित्र (&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious image</source>
        <translation>पिछला चित्र (&amp;V)</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>पिछली</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>अगली</translation>
    </message>
    <message>
        <source>Next &amp;field</source>
        <translation>अगला क्षेत्र (&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Pin this stage to compare, or unpin it</source>
        <translation>तुलना के लिए यह चरण टाँकें, या छोड़ें (&amp;P)</translation>
    </message>
    <message>
        <source>Run &amp;every expert</source>
        <translation>हर विशेषज्ञ से पूछें (&amp;E)</translation>
    </message>
    <message>
        <source>O&amp;verlays</source>
        <translation>परतें (&amp;V)</translation>
    </message>
    <message>
        <source>Next p&amp;lot</source>
        <translation>अगला ग्राफ़ (&amp;L)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>बड़ा करें (&amp;I)</translation>
    </message>
    <message>
        <source>Zoom o&amp;ut</source>
        <translation>छोटा करें (&amp;U)</translation>
    </message>
    <message>
        <source>Fi&amp;t the field</source>
        <translation>पूरा क्षेत्र दिखाएँ (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Save the images as PNG or SVG…</source>
        <translation>चित्र PNG या SVG में सहेजें (&amp;S)…</translation>
    </message>
    <message>
        <source>Save the plot or the &amp;chart…</source>
        <translation>ग्राफ़ या आरेख सहेजें (&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>वापस लें (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>फिर करें (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>हटाएँ (&amp;D)</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>खिसकाएँ</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>घेरा</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>आधार रेखा</translation>
    </message>
    <message>
        <source>Word cut</source>
        <translation>शब्द-विभाजन</translation>
    </message>
    <message>
        <source>Digit cut</source>
        <translation>अंक-विभाजन</translation>
    </message>
    <message>
        <source>Singularity</source>
        <translation>विशिष्टता</translation>
    </message>
    <message>
        <source>&amp;Transcribe</source>
        <translation>लिप्यंकन करें (&amp;T)</translation>
    </message>
    <message>
        <source>Back to the &amp;stages</source>
        <translation>चरणों पर लौटें (&amp;S)</translation>
    </message>
    <message>
        <source>Start from the &amp;machine&apos;s marks</source>
        <translation>मशीन के चिह्नों से शुरू करें (&amp;M)</translation>
    </message>
    <message>
        <source>Read as &amp;annotated</source>
        <translation>चिह्नों के अनुसार पढ़ें (&amp;A)</translation>
    </message>
    <message>
        <source>Show the &amp;wiring</source>
        <translation>संयोजन दिखाएँ (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Take the digit experts apart</source>
        <translation>अंक-विशेषज्ञों को अलग करें (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Arrange the nodes</source>
        <translation>नोड सजाएँ (&amp;A)</translation>
    </message>
    <message>
        <source>Start o&amp;ver from the profile&apos;s reader</source>
        <translation>प्रोफ़ाइल के पाठक से फिर शुरू करें (&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Open a wiring…</source>
        <translation>संयोजन खोलें (&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save the wiring as…</source>
        <translation>संयोजन इस नाम से सहेजें (&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Make it the profile&apos;s reader of this field</source>
        <translation>इसे प्रोफ़ाइल में इस क्षेत्र का पाठक बनाएँ (&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Bring back the shipped reader</source>
        <translation>मूल पाठक वापस लाएँ (&amp;B)</translation>
    </message>
    <message>
        <source>Click the tip of a {letter}. S gives the next letter.</source>
        <translation>{letter} के सिरे पर क्लिक करें। S से अगला अक्षर आता है।</translation>
    </message>
    <message>
        <source>Open cheques or crops</source>
        <translation>चेक या कतरनें खोलें</translation>
    </message>
    <message>
        <source>Save the view</source>
        <translation>दृश्य सहेजें</translation>
    </message>
    <message>
        <source>Saved {path}</source>
        <translation>{path} सहेजा गया</translation>
    </message>
    <message>
        <source>Open a wiring</source>
        <translation>संयोजन खोलें</translation>
    </message>
    <message>
        <source>Opened {path}</source>
        <translation>{path} खोला गया</translation>
    </message>
    <message>
        <source>Save the wiring</source>
        <translation>संयोजन सहेजें</translation>
    </message>
    <message>
        <source>Cheques that are read from now on use this wiring.</source>
        <translation>अब से पढ़े जाने वाले चेक इसी संयोजन से पढ़े जाएँगे।</translation>
    </message>
    <message>
        <source>The shipped reader is in force again.</source>
        <translation>मूल पाठक फिर से लागू है।</translation>
    </message>
</context>
<context>
    <name>BenchScreen</name>
    <message>
        <source>Transcription</source>
        <translation>लिप्यंकन</translation>
    </message>
    <message>
        <source>Drop a cheque, a crop of a field or a folder here, or open an error under Evaluate.</source>
        <translation>यहाँ कोई चेक, किसी फ़ील्ड की कतरन या फ़ोल्डर छोड़ें, या मूल्यांकन में कोई त्रुटि खोलें।</translation>
    </message>
    <message>
        <source>At the desk, Ctrl+I brings the open cheque here.</source>
        <translation>डेस्क पर Ctrl+I खुले चेक को यहाँ लाता है।</translation>
    </message>
    <message>
        <source>Nothing is on the bench</source>
        <translation>जाँच-मेज़ पर कुछ नहीं है</translation>
    </message>
    <message>
        <source>Work on the bench cannot be kept: {cause}.</source>
        <translation>जाँच-मेज़ का काम सहेजा नहीं जा सकता: {cause}.</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>ग्राफ़</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>संयोजन</translation>
    </message>
    <message>
        <source>Plots or wiring</source>
        <translation>ग्राफ़ या संयोजन</translation>
    </message>
    <message>
        <source>Reading {file}…</source>
        <translation>{file} पढ़ी जा रही है…</translation>
    </message>
    <message>
        <source>If this is a crop, choose its field on the left.</source>
        <translation>यदि यह कतरन है, तो बाईं ओर इसका क्षेत्र चुनें।</translation>
    </message>
    <message>
        <source>Wiring, changed</source>
        <translation>संयोजन, बदला हुआ</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>काम जारी…</translation>
    </message>
    <message>
        <source>Candidates of this stage</source>
        <translation>इसके विकल्प</translation>
    </message>
    <message>
        <source>Final candidates</source>
        <translation>पठन</translation>
    </message>
    <message>
        <source>{candidates}; the truth is {truth}</source>
        <translation>{candidates}; सही मान {truth} है</translation>
    </message>
</context>
<context>
    <name>BoxEditor</name>
    <message>
        <source>The box, enlarged</source>
        <translation>खाना, बड़ा करके</translation>
    </message>
</context>
<context>
    <name>CandidateList</name>
    <message>
        <source>Candidates</source>
        <translation>विकल्प</translation>
    </message>
    <message>
        <source>Malformed: {text}</source>
        <translation>अशुद्ध: {text}</translation>
    </message>
</context>
<context>
    <name>CashLetterDialog</name>
    <message>
        <source>Write a clearing file</source>
        <translation>समाशोधन फ़ाइल लिखें</translation>
    </message>
    <message>
        <source>The cleared cheques, for payment</source>
        <translation>निपटे चेक, भुगतान के लिए</translation>
    </message>
    <message>
        <source>The returned cheques, with their reasons</source>
        <translation>लौटाए गए चेक, कारणों सहित</translation>
    </message>
    <message>
        <source>From routing number</source>
        <translation>भेजने वाले का राउटिंग नंबर</translation>
    </message>
    <message>
        <source>To routing number</source>
        <translation>पाने वाले का राउटिंग नंबर</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>बैच</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>सामग्री</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>एन्कोडिंग</translation>
    </message>
    <message>
        <source>As in the file that the cheques came in</source>
        <translation>जैसा उस फ़ाइल में है जिसमें चेक आए</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>लिखें…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>A routing number has nine digits, the last of which is a check digit.</source>
        <translation>राउटिंग नंबर नौ अंकों का होता है, और आख़िरी जाँच अंक है।</translation>
    </message>
</context>
<context>
    <name>Cause</name>
    <message>
        <source>the page is blank</source>
        <translation>पृष्ठ खाली है</translation>
    </message>
    <message>
        <source>the image is blank</source>
        <translation>छवि खाली है</translation>
    </message>
    <message>
        <source>its account was erased, so it was not stored</source>
        <translation>इसका खाता मिटा दिया गया था, इसलिए इसे सहेजा नहीं गया</translation>
    </message>
    <message>
        <source>no cheque found: it has no code line, and neither its lines nor its text are a cheque&apos;s</source>
        <translation>कोई चेक नहीं मिला: कोड पंक्ति नहीं है, और न इसकी रेखाएँ चेक जैसी हैं न पाठ</translation>
    </message>
    <message>
        <source>the page has more than the limit of {most} cheques</source>
        <translation>पृष्ठ पर {most} चेक की सीमा से अधिक चेक हैं</translation>
    </message>
    <message>
        <source>cheque {number} of the page is no longer found</source>
        <translation>पृष्ठ का चेक {number} अब नहीं मिलता</translation>
    </message>
    <message>
        <source>it is the back of {file}</source>
        <translation>यह {file} का पिछला भाग है</translation>
    </message>
    <message>
        <source>it is the grey view of {file}</source>
        <translation>यह {file} की ग्रे छवि है</translation>
    </message>
    <message>
        <source>it is hidden; name it to have it read</source>
        <translation>यह छिपी है; पढ़वाने के लिए इसे नाम से चुनें</translation>
    </message>
    <message>
        <source>it is a thumbnail; name it to have it read</source>
        <translation>यह थंबनेल है; पढ़वाने के लिए इसे नाम से चुनें</translation>
    </message>
    <message>
        <source>it is a folder of thumbnails; name it to have it read</source>
        <translation>यह थंबनेल का फ़ोल्डर है; पढ़वाने के लिए इसे नाम से चुनें</translation>
    </message>
    <message>
        <source>the reader failed on this page: {error}</source>
        <translation>इस पृष्ठ पर रीडर विफल हुआ: {error}</translation>
    </message>
    <message>
        <source>every worker that read this page stopped dead; scan it again</source>
        <translation>इस पृष्ठ को पढ़ने वाला हर वर्कर बंद हो गया; इसे फिर स्कैन करें</translation>
    </message>
    <message>
        <source>the PDF is damaged or cut off</source>
        <translation>PDF खराब या अधूरी है</translation>
    </message>
    <message>
        <source>the PDF is protected by a password</source>
        <translation>PDF पासवर्ड से सुरक्षित है</translation>
    </message>
    <message>
        <source>the image is damaged or cut off</source>
        <translation>छवि खराब या अधूरी है</translation>
    </message>
    <message>
        <source>a template in the database is damaged</source>
        <translation>डेटाबेस का एक नमूना खराब है</translation>
    </message>
    <message>
        <source>the file is larger than the limit of {most} MB</source>
        <translation>फ़ाइल {most} MB की सीमा से बड़ी है</translation>
    </message>
    <message>
        <source>the file has more than the limit of {most} pages</source>
        <translation>फ़ाइल में {most} पृष्ठों की सीमा से अधिक पृष्ठ हैं</translation>
    </message>
    <message>
        <source>the page is larger than the limit of {most} megapixels</source>
        <translation>पृष्ठ {most} मेगापिक्सेल की सीमा से बड़ा है</translation>
    </message>
    <message>
        <source>the file is not a JPEG, PNG, TIFF, PDF or other image that can be read</source>
        <translation>फ़ाइल JPEG, PNG, TIFF, PDF या पढ़ी जा सकने वाली कोई अन्य छवि नहीं है</translation>
    </message>
    <message>
        <source>this is not a regular file</source>
        <translation>यह सामान्य फ़ाइल नहीं है</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>फ़ाइल खाली है</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>ऐसी कोई फ़ाइल नहीं है</translation>
    </message>
    <message>
        <source>the file cannot be opened: {cause}</source>
        <translation>फ़ाइल खोली नहीं जा सकती: {cause}</translation>
    </message>
    <message>
        <source>the file cannot be read: {cause}</source>
        <translation>फ़ाइल पढ़ी नहीं जा सकती: {cause}</translation>
    </message>
    <message>
        <source>the file has no page {page}</source>
        <translation>फ़ाइल में पृष्ठ {page} नहीं है</translation>
    </message>
    <message>
        <source>the file has changed since it was read</source>
        <translation>पढ़े जाने के बाद फ़ाइल बदल गई है</translation>
    </message>
    <message>
        <source>the file is in a database that is not open</source>
        <translation>फ़ाइल ऐसे डेटाबेस में है जो खुला नहीं है</translation>
    </message>
    <message>
        <source>no scan was found</source>
        <translation>कोई स्कैन नहीं मिला</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>अनुमति नहीं है</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>ऐसी कोई फ़ाइल या फ़ोल्डर नहीं है</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>डिस्क में जगह नहीं बची</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>फ़ाइल सिस्टम केवल पढ़ने के लिए है</translation>
    </message>
    <message>
        <source>{path} cannot be written: {cause}</source>
        <translation>{path} लिखी नहीं जा सकती: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be watched: {cause}</source>
        <translation>{path} पर नज़र नहीं रखी जा सकती: {cause}</translation>
    </message>
    <message>
        <source>{path} cannot be opened: {cause}</source>
        <translation>{path} खोली नहीं जा सकती: {cause}</translation>
    </message>
    <message>
        <source>{path} is not a file</source>
        <translation>{path} फ़ाइल नहीं है</translation>
    </message>
    <message>
        <source>{path} is in use; name a folder that is new or empty</source>
        <translation>{path} उपयोग में है; नया या खाली फ़ोल्डर चुनें</translation>
    </message>
    <message>
        <source>{path} is the database itself or another of ChequeDesk&apos;s, and would be lost; name another file, or move that one away first</source>
        <translation>{path} यही या ChequeDesk का कोई और डेटाबेस है, और खो जाएगा; दूसरी फ़ाइल चुनें, या पहले उसे हटाकर रखें</translation>
    </message>
    <message>
        <source>{path}, line {line}</source>
        <translation>{path}, पंक्ति {line}</translation>
    </message>
    <message>
        <source>{path}, page {page}</source>
        <translation>{path}, पृष्ठ {page}</translation>
    </message>
    <message>
        <source>no file is listed</source>
        <translation>सूची में कोई फ़ाइल नहीं है</translation>
    </message>
    <message>
        <source>no cheque is listed</source>
        <translation>सूची में कोई चेक नहीं है</translation>
    </message>
    <message>
        <source>no column is headed &apos;{name}&apos;</source>
        <translation>किसी कॉलम का शीर्षक &apos;{name}&apos; नहीं है</translation>
    </message>
    <message>
        <source>two columns are headed &apos;{name}&apos;</source>
        <translation>दो कॉलमों का शीर्षक &apos;{name}&apos; है</translation>
    </message>
    <message>
        <source>no column is named after a field ({names}); if these are crops, say of which field</source>
        <translation>किसी कॉलम का नाम फ़ील्ड ({names}) पर नहीं है; ये कतरनें हों तो बताएँ किस फ़ील्ड की</translation>
    </message>
    <message>
        <source>the &apos;{name}&apos; column is empty</source>
        <translation>कॉलम &apos;{name}&apos; खाली है</translation>
    </message>
    <message>
        <source>these columns are not compared: {names}.</source>
        <translation>इन कॉलमों का मिलान नहीं होता: {names}।</translation>
    </message>
    <message>
        <source>the row &apos;{text}&apos; was passed over.</source>
        <translation>पंक्ति &apos;{text}&apos; छोड़ दी गई।</translation>
    </message>
    <message>
        <source>this workbook is old or has a password; save it as plain .xlsx</source>
        <translation>यह वर्कबुक पुरानी है या इसमें पासवर्ड है; इसे सादे .xlsx में सहेजें</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged; save it again</source>
        <translation>यह .xlsx वर्कबुक नहीं है, या खराब है; इसे फिर से सहेजें</translation>
    </message>
    <message>
        <source>this is not CSV text; save it as CSV UTF-8</source>
        <translation>यह CSV पाठ नहीं है; इसे CSV UTF-8 में सहेजें</translation>
    </message>
    <message>
        <source>there are more cells than columns; put a comma in quotes</source>
        <translation>कॉलमों से अधिक खाने हैं; अल्पविराम को उद्धरण चिह्नों में रखें</translation>
    </message>
    <message>
        <source>the letters of &apos;{text}&apos; were lost; save the list as CSV UTF-8</source>
        <translation>&apos;{text}&apos; के अक्षर खो गए; सूची को CSV UTF-8 में सहेजें</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded account {name}; store it as text</source>
        <translation>स्प्रेडशीट ने खाता {name} को पूर्णांकित कर दिया है; इसे पाठ के रूप में रखें</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is not the number of a page</source>
        <translation>&apos;{text}&apos; पृष्ठ संख्या नहीं है</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no cheque number</source>
        <translation>&apos;{text}&apos; चेक संख्या नहीं है</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no amount; write it as 1234.50</source>
        <translation>&apos;{text}&apos; राशि नहीं है; इसे 1234.50 की तरह लिखें</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no date; write it as 2016-02-28</source>
        <translation>&apos;{text}&apos; तारीख नहीं है; इसे 2016-02-28 की तरह लिखें</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no code line; keep it as text, and the list as CSV UTF-8</source>
        <translation>&apos;{text}&apos; कोड पंक्ति नहीं है; इसे पाठ और सूची को CSV UTF-8 रखें</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; in the column &apos;{name}&apos; is neither yes nor no</source>
        <translation>कॉलम &apos;{name}&apos; में &apos;{text}&apos; न yes है न no</translation>
    </message>
    <message>
        <source>&apos;{text}&apos; is no account that a code line of {country} names; write it as `chequedesk read --json` prints it, with its branch</source>
        <translation>&apos;{text}&apos; ऐसा खाता नहीं है जो {country} की कोड पंक्ति में आता हो; इसे शाखा सहित वैसे लिखें जैसे `chequedesk read --json` दिखाता है</translation>
    </message>
    <message>
        <source>no cheque can be for &apos;{text}&apos;</source>
        <translation>कोई चेक &apos;{text}&apos; का नहीं हो सकता</translation>
    </message>
    <message>
        <source>cheque {number} is listed twice, with different values</source>
        <translation>चेक {number} अलग-अलग मानों के साथ दो बार सूची में है</translation>
    </message>
    <message>
        <source>Cheque {number} of account {name} was void, and now is not.</source>
        <translation>खाता {name} का चेक {number} रद्द था, और अब नहीं है।</translation>
    </message>
    <message>
        <source>a quotation mark is not closed</source>
        <translation>एक उद्धरण चिह्न बंद नहीं है</translation>
    </message>
    <message>
        <source>the list is larger than the limit of {most} MB</source>
        <translation>सूची {most} MB की सीमा से बड़ी है</translation>
    </message>
    <message>
        <source>a character is not UTF-8 like the rest</source>
        <translation>एक अक्षर बाकी की तरह UTF-8 नहीं है</translation>
    </message>
    <message>
        <source>this is not COCO: {error}</source>
        <translation>यह COCO नहीं है: {error}</translation>
    </message>
    <message>
        <source>this is not XML: {error}</source>
        <translation>यह XML नहीं है: {error}</translation>
    </message>
    <message>
        <source>this is no saved run: {error}</source>
        <translation>यह सहेजा हुआ रन नहीं है: {error}</translation>
    </message>
    <message>
        <source>an annotation is of image {number}, which is not listed</source>
        <translation>एक एनोटेशन छवि {number} का है, जो सूची में नहीं है</translation>
    </message>
    <message>
        <source>PAGE XML has no DOCTYPE; take it out</source>
        <translation>PAGE XML में DOCTYPE नहीं होता; इसे हटाएँ</translation>
    </message>
    <message>
        <source>the image is {width} x {height} pixels, and the labels are for {size}</source>
        <translation>छवि {width} x {height} पिक्सेल की है, और लेबल {size} के लिए हैं</translation>
    </message>
    <message>
        <source>the name of account {name} is too long for a form&apos;s code</source>
        <translation>खाता {name} का नाम फ़ॉर्म के कोड के लिए बहुत लंबा है</translation>
    </message>
    <message>
        <source>it was printed by another version of ChequeDesk</source>
        <translation>यह ChequeDesk के किसी और संस्करण से छपा है</translation>
    </message>
    <message>
        <source>its code is not that of an enrolment form</source>
        <translation>इसका कोड पंजीकरण फ़ॉर्म का नहीं है</translation>
    </message>
    <message>
        <source>the code at its top cannot be read; scan it again at 200 dpi or more</source>
        <translation>ऊपर का कोड पढ़ा नहीं जा सकता; इसे 200 dpi या अधिक पर फिर स्कैन करें</translation>
    </message>
    <message>
        <source>it is not an enrolment form: it has no corner marks</source>
        <translation>यह पंजीकरण फ़ॉर्म नहीं है: इसमें कोने के चिह्न नहीं हैं</translation>
    </message>
    <message>
        <source>its corner marks are cut off or covered; scan the whole page</source>
        <translation>कोने के चिह्न कटे या ढके हैं; पूरा पृष्ठ स्कैन करें</translation>
    </message>
    <message>
        <source>its corner marks do not line up; scan one page at a time, lying flat</source>
        <translation>कोने के चिह्न सीध में नहीं हैं; एक बार में एक पृष्ठ सपाट रखकर स्कैन करें</translation>
    </message>
    <message>
        <source>it belongs to account {name}</source>
        <translation>यह खाता {name} का है</translation>
    </message>
    <message>
        <source>it was printed for someone who is not a holder of the account</source>
        <translation>यह ऐसे व्यक्ति के लिए छपा है जो खाताधारक नहीं है</translation>
    </message>
    <message>
        <source>it is in {one}, and the account&apos;s language is {other}</source>
        <translation>यह {one} में है, और खाते की भाषा {other} है</translation>
    </message>
    <message>
        <source>it has the words of another version of ChequeDesk; print a new form</source>
        <translation>इसमें ChequeDesk के किसी और संस्करण के शब्द हैं; नया फ़ॉर्म छापें</translation>
    </message>
    <message>
        <source>there is no account {name} in this database</source>
        <translation>इस डेटाबेस में खाता {name} नहीं है</translation>
    </message>
    <message>
        <source>no account can be read in its code line</source>
        <translation>इसकी कोड पंक्ति में कोई खाता पढ़ा नहीं जा सकता</translation>
    </message>
    <message>
        <source>account {name} needs a language first</source>
        <translation>खाता {name} के लिए पहले भाषा चुननी होगी</translation>
    </message>
    <message>
        <source>{name} is a holder already</source>
        <translation>{name} पहले से खाताधारक है</translation>
    </message>
    <message>
        <source>account {name} has no list of issued cheques</source>
        <translation>खाता {name} की जारी चेकों की कोई सूची नहीं है</translation>
    </message>
    <message>
        <source>that takes the role of {roles}, which {name} does not have</source>
        <translation>इसके लिए {roles} की भूमिका चाहिए, जो {name} के पास नहीं है</translation>
    </message>
    <message>
        <source>this database has no operator {name}; ask a supervisor</source>
        <translation>इस डेटाबेस में ऑपरेटर {name} नहीं है; पर्यवेक्षक से पूछें</translation>
    </message>
    <message>
        <source>having no password, {name} must log in to the system by that name</source>
        <translation>पासवर्ड न होने से {name} को सिस्टम में इसी नाम से लॉग इन करना होगा</translation>
    </message>
    <message>
        <source>too many wrong passwords were given; try again in {seconds} s</source>
        <translation>बहुत बार गलत पासवर्ड दिया गया; {seconds} सेकंड बाद फिर कोशिश करें</translation>
    </message>
    <message>
        <source>the password is wrong</source>
        <translation>पासवर्ड गलत है</translation>
    </message>
    <message>
        <source>an operator needs a name</source>
        <translation>ऑपरेटर का नाम ज़रूरी है</translation>
    </message>
    <message>
        <source>a password needs at least {count} characters</source>
        <translation>पासवर्ड में कम से कम {count} अक्षर चाहिए</translation>
    </message>
    <message>
        <source>somebody must be a supervisor</source>
        <translation>किसी एक का पर्यवेक्षक होना ज़रूरी है</translation>
    </message>
    <message>
        <source>there is no operator {name}; give them a role first</source>
        <translation>ऑपरेटर {name} नहीं है; पहले उन्हें भूमिका दें</translation>
    </message>
    <message>
        <source>there is an operator {name} already</source>
        <translation>ऑपरेटर {name} पहले से है</translation>
    </message>
    <message>
        <source>two keys differ, and only a supervisor may settle that</source>
        <translation>दोनों प्रविष्टियाँ भिन्न हैं, और इसे केवल पर्यवेक्षक तय कर सकता है</translation>
    </message>
    <message>
        <source>others have passwords, so {name} must set one before giving a second key</source>
        <translation>दूसरों के पास पासवर्ड है, इसलिए दूसरी प्रविष्टि से पहले {name} को भी पासवर्ड बनाना होगा</translation>
    </message>
    <message>
        <source>nobody checks their own work</source>
        <translation>कोई अपना ही काम नहीं जाँचता</translation>
    </message>
    <message>
        <source>a second key needs two operators who are clerks or supervisors</source>
        <translation>दूसरी प्रविष्टि के लिए दो ऑपरेटर चाहिए जो क्लर्क या पर्यवेक्षक हों</translation>
    </message>
    <message>
        <source>a second key that differs stays, for a supervisor to settle</source>
        <translation>भिन्न दूसरी प्रविष्टि बनी रहती है, ताकि पर्यवेक्षक तय करे</translation>
    </message>
    <message>
        <source>this cheque changed while it was open; look at it again</source>
        <translation>खुले रहते यह चेक बदल गया; इसे फिर देखें</translation>
    </message>
    <message>
        <source>item {number} went out in the {kind} file, and is final until a supervisor reverses it</source>
        <translation>आइटम {number} {kind} फ़ाइल में जा चुका है, और पर्यवेक्षक के पलटने तक अंतिम है</translation>
    </message>
    <message>
        <source>this item came without an image</source>
        <translation>यह आइटम बिना छवि के आया</translation>
    </message>
    <message>
        <source>its image is not at hand; import it again</source>
        <translation>इसकी छवि उपलब्ध नहीं है; इसे फिर आयात करें</translation>
    </message>
    <message>
        <source>this page has been taken as a cheque already</source>
        <translation>यह पृष्ठ पहले ही चेक माना जा चुका है</translation>
    </message>
    <message>
        <source>only a supervisor may import under the business date {date}; leave out --today, or have a supervisor import or queue these files</source>
        <translation>कारोबारी तारीख {date} पर केवल पर्यवेक्षक आयात कर सकता है; --today हटाएँ, या ये फ़ाइलें पर्यवेक्षक से आयात कराएँ या कतार में लगवाएँ</translation>
    </message>
    <message>
        <source>there is no batch {number}</source>
        <translation>बैच {number} नहीं है</translation>
    </message>
    <message>
        <source>a batch has from 1 to {most} cheques</source>
        <translation>एक बैच में 1 से {most} चेक होते हैं</translation>
    </message>
    <message>
        <source>batch {name} has been released, and is read-only</source>
        <translation>बैच {name} जारी हो चुका है, और बदला नहीं जा सकता</translation>
    </message>
    <message>
        <source>batch {name} changed meanwhile; look at it again</source>
        <translation>इस बीच बैच {name} बदल गया; इसे फिर देखें</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}</source>
        <translation>बैच {name} में अनिर्णीत चेक हैं: {count}</translation>
    </message>
    <message>
        <source>batch {name} has undecided cheques: {count}, the first of them item {number}</source>
        <translation>बैच {name} में अनिर्णीत चेक हैं: {count}, जिनमें पहला आइटम {number} है</translation>
    </message>
    <message>
        <source>batch {name} does not balance; to release it so, say why</source>
        <translation>बैच {name} का मिलान नहीं होता; ऐसे ही जारी करने के लिए कारण बताएँ</translation>
    </message>
    <message>
        <source>record {number}</source>
        <translation>रिकॉर्ड {number}</translation>
    </message>
    <message>
        <source>the file is cut off in the middle of this record</source>
        <translation>फ़ाइल इस रिकॉर्ड के बीच में कटी है</translation>
    </message>
    <message>
        <source>the clearing item is cut off</source>
        <translation>समाशोधन आइटम अधूरा है</translation>
    </message>
    <message>
        <source>the clearing file is sound, but holds no cheque</source>
        <translation>समाशोधन फ़ाइल ठीक है, पर इसमें कोई चेक नहीं है</translation>
    </message>
    <message>
        <source>it is an X9 file, which takes the profile {one}, not {other}</source>
        <translation>यह X9 फ़ाइल है, जिसके लिए प्रोफ़ाइल {one} चाहिए, {other} नहीं</translation>
    </message>
    <message>
        <source>it is a credit of {amount}, and no cheque</source>
        <translation>यह {amount} का क्रेडिट है, चेक नहीं</translation>
    </message>
    <message>
        <source>it is preliminary information of the cheque {line} for {amount}, which is not yet presented</source>
        <translation>यह {amount} के चेक {line} की प्रारंभिक सूचना है, जो अभी प्रस्तुत नहीं हुआ</translation>
    </message>
    <message>
        <source>it is a notice, of no value, of the return of the cheque {line} for {amount}</source>
        <translation>यह {amount} के चेक {line} की वापसी की सूचना है, जिसका कोई मूल्य नहीं</translation>
    </message>
    <message>
        <source>item {number} does not fit a record: {error}</source>
        <translation>आइटम {number} रिकॉर्ड में नहीं समाता: {error}</translation>
    </message>
    <message>
        <source>there is no batch {number} with cheques of the profile us</source>
        <translation>प्रोफ़ाइल us के चेकों वाला कोई बैच {number} नहीं है</translation>
    </message>
    <message>
        <source>an X9 file takes cheques of the profile us, and there are none</source>
        <translation>X9 फ़ाइल में प्रोफ़ाइल us के चेक जाते हैं, और ऐसा कोई नहीं है</translation>
    </message>
    <message>
        <source>no cheque was returned</source>
        <translation>कोई चेक लौटाया नहीं गया</translation>
    </message>
    <message>
        <source>no cheque was cleared</source>
        <translation>कोई चेक पास नहीं हुआ</translation>
    </message>
    <message>
        <source>these items are preliminary, or notices; wait for the final file</source>
        <translation>ये आइटम प्रारंभिक हैं या सूचनाएँ हैं; अंतिम फ़ाइल की प्रतीक्षा करें</translation>
    </message>
    <message>
        <source>the items of a test file cannot go into one file with real cheques</source>
        <translation>परीक्षण फ़ाइल के आइटम असली चेकों के साथ एक फ़ाइल में नहीं जा सकते</translation>
    </message>
    <message>
        <source>give the routing numbers of the file&apos;s origin and its destination</source>
        <translation>फ़ाइल के स्रोत और गंतव्य के राउटिंग नंबर दें</translation>
    </message>
    <message>
        <source>{text} is no routing number</source>
        <translation>{text} राउटिंग नंबर नहीं है</translation>
    </message>
    <message>
        <source>item {number} has no amount; key it on the desk</source>
        <translation>आइटम {number} में राशि नहीं है; इसे डेस्क पर दर्ज करें</translation>
    </message>
    <message>
        <source>item {number} has no code line; key it on the desk</source>
        <translation>आइटम {number} में कोड पंक्ति नहीं है; इसे डेस्क पर दर्ज करें</translation>
    </message>
    <message>
        <source>the code line of item {number} is a doubtful reading that nobody has confirmed; open it on the desk, key or confirm its code line, and return it again</source>
        <translation>आइटम {number} की कोड पंक्ति संदिग्ध है और किसी ने उसकी पुष्टि नहीं की; इसे डेस्क पर खोलें, कोड पंक्ति दर्ज या पुष्ट करें, और फिर लौटाएँ</translation>
    </message>
    <message>
        <source>there is no item {number} that stands as sent in a clearing file</source>
        <translation>ऐसा कोई आइटम {number} नहीं है जो समाशोधन फ़ाइल में भेजा गया हो</translation>
    </message>
    <message>
        <source>say why the cheque is taken back</source>
        <translation>बताएँ कि चेक क्यों वापस लिया जा रहा है</translation>
    </message>
    <message>
        <source>a verdict was changed while the file was written; write it again</source>
        <translation>फ़ाइल लिखते समय एक निर्णय बदल गया; इसे फिर लिखें</translation>
    </message>
    <message>
        <source>the currency and the order of the date of {country} are fixed</source>
        <translation>{country} की मुद्रा और तारीख का क्रम तय है</translation>
    </message>
    <message>
        <source>{text} is not a currency code of ISO 4217, such as GBP</source>
        <translation>{text} ISO 4217 का मुद्रा कोड (जैसे GBP) नहीं है</translation>
    </message>
    <message>
        <source>a limit for large amounts must not be looser than that for all amounts</source>
        <translation>बड़ी राशियों की सीमा सभी राशियों की सीमा से ढीली नहीं हो सकती</translation>
    </message>
    <message>
        <source>no cheque has a verdict yet, and no page is annotated</source>
        <translation>अभी किसी चेक पर निर्णय नहीं है, और कोई पृष्ठ एनोटेट नहीं है</translation>
    </message>
    <message>
        <source>whole images of the office&apos;s cheques are exported only by a supervisor; a researcher may export the format crops</source>
        <translation>कार्यालय के चेकों की पूरी छवियाँ केवल पर्यवेक्षक निर्यात करता है; शोधकर्ता crops प्रारूप निर्यात कर सकता है</translation>
    </message>
    <message>
        <source>the expert {name} does not read {fields}</source>
        <translation>विशेषज्ञ {name} {fields} नहीं पढ़ता</translation>
    </message>
    <message>
        <source>this curve is not of the reader that the desk uses</source>
        <translation>यह वक्र डेस्क के रीडर का नहीं है</translation>
    </message>
    <message>
        <source>the run has not one reading for each example</source>
        <translation>रन में हर उदाहरण का एक पठन नहीं है</translation>
    </message>
    <message>
        <source>the thresholds were changed meanwhile; look at the curve again</source>
        <translation>इस बीच सीमाएँ बदल गईं; वक्र फिर देखें</translation>
    </message>
    <message>
        <source>the site has no layout {name} of its own</source>
        <translation>इस स्थल का अपना कोई खाका {name} नहीं है</translation>
    </message>
    <message>
        <source>the name {name} is taken by {owner}</source>
        <translation>नाम {name} पहले से {owner} का है</translation>
    </message>
    <message>
        <source>the amount was transcribed otherwise meanwhile; cut the digits again</source>
        <translation>इस बीच राशि अलग लिखी गई; अंक फिर काटें</translation>
    </message>
    <message>
        <source>a digit of an amount can only be made another digit</source>
        <translation>राशि के अंक को केवल दूसरे अंक में बदला जा सकता है</translation>
    </message>
    <message>
        <source>a template was changed or removed meanwhile</source>
        <translation>इस बीच एक नमूना बदला या हटाया गया</translation>
    </message>
    <message>
        <source>learning was cancelled</source>
        <translation>सीखना रद्द किया गया</translation>
    </message>
    <message>
        <source>the learned state was changed meanwhile; learn again</source>
        <translation>इस बीच सीखी गई स्थिति बदल गई; फिर सिखाएँ</translation>
    </message>
    <message>
        <source>{path} is the database itself</source>
        <translation>{path} स्वयं डेटाबेस है</translation>
    </message>
    <message>
        <source>{path} is the database itself; choose another file</source>
        <translation>{path} स्वयं डेटाबेस है; दूसरी फ़ाइल चुनें</translation>
    </message>
    <message>
        <source>{path} fails its audit, so it was not restored: {cause}</source>
        <translation>{path} ऑडिट में विफल है, इसलिए बहाल नहीं की गई: {cause}</translation>
    </message>
    <message>
        <source>{path} holds nothing, so it was not restored</source>
        <translation>{path} में कुछ नहीं है, इसलिए बहाल नहीं की गई</translation>
    </message>
    <message>
        <source>{path} is not empty, so nothing was copied</source>
        <translation>{path} खाली नहीं है, इसलिए कुछ कॉपी नहीं हुआ</translation>
    </message>
    <message>
        <source>there is no database at {path}</source>
        <translation>{path} पर कोई डेटाबेस नहीं है</translation>
    </message>
    <message>
        <source>{path} is not a ChequeDesk database</source>
        <translation>{path} ChequeDesk का डेटाबेस नहीं है</translation>
    </message>
    <message>
        <source>{path} was made by a newer ChequeDesk; upgrade to open it</source>
        <translation>{path} नए ChequeDesk से बना है; खोलने के लिए अपग्रेड करें</translation>
    </message>
    <message>
        <source>{path} is locked by another program; try again when that has finished</source>
        <translation>{path} को किसी और प्रोग्राम ने लॉक किया है; उसके पूरा होने पर फिर कोशिश करें</translation>
    </message>
    <message>
        <source>{path} cannot be opened; check the path and its permissions</source>
        <translation>{path} खोला नहीं जा सकता; पथ और अनुमतियाँ जाँचें</translation>
    </message>
    <message>
        <source>{path} is damaged; restore it from a backup</source>
        <translation>{path} खराब है; इसे बैकअप से बहाल करें</translation>
    </message>
    <message>
        <source>{path} cannot grow because the disk is full</source>
        <translation>डिस्क भरी होने से {path} बढ़ नहीं सकता</translation>
    </message>
    <message>
        <source>{path} cannot be read or written; its disk may be full, failing or gone</source>
        <translation>{path} पढ़ा या लिखा नहीं जा सकता; डिस्क भरी, खराब या गायब हो सकती है</translation>
    </message>
    <message>
        <source>{path} is read-only</source>
        <translation>{path} केवल पढ़ने के लिए है</translation>
    </message>
    <message>
        <source>{path} does not allow that to this database user</source>
        <translation>{path} इस डेटाबेस उपयोगकर्ता को इसकी अनुमति नहीं देता</translation>
    </message>
    <message>
        <source>{path} refused a part of the change</source>
        <translation>{path} ने बदलाव का एक भाग अस्वीकार किया</translation>
    </message>
    <message>
        <source>{path} refused: {error}</source>
        <translation>{path} ने अस्वीकार किया: {error}</translation>
    </message>
    <message>
        <source>{path} cannot be reached: {error}</source>
        <translation>{path} तक पहुँचा नहीं जा सकता: {error}</translation>
    </message>
    <message>
        <source>the connection to {path} was lost</source>
        <translation>{path} से कनेक्शन टूट गया</translation>
    </message>
    <message>
        <source>{path} must be created with the encoding UTF8</source>
        <translation>{path} को UTF8 एन्कोडिंग से बनाना होगा</translation>
    </message>
    <message>
        <source>{scheme}:// databases are not supported; give a file or postgresql://</source>
        <translation>{scheme}:// डेटाबेस समर्थित नहीं हैं; कोई फ़ाइल या postgresql:// दें</translation>
    </message>
    <message>
        <source>the scan is gone; the database may have been restored</source>
        <translation>स्कैन अब नहीं है; शायद डेटाबेस बहाल किया गया है</translation>
    </message>
    <message>
        <source>what was open is gone; the database may have been restored</source>
        <translation>जो खुला था वह अब नहीं है; शायद डेटाबेस बहाल किया गया है</translation>
    </message>
</context>
<context>
    <name>ChangePasswordDialog</name>
    <message>
        <source>Present password, if you have one</source>
        <translation>मौजूदा पासवर्ड, यदि हो</translation>
    </message>
    <message>
        <source>Change my password</source>
        <translation>मेरा पासवर्ड बदलें</translation>
    </message>
</context>
<context>
    <name>ChecklistModel</name>
    <message>
        <source>None</source>
        <translation>कुछ नहीं</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>अज्ञात</translation>
    </message>
    <message>
        <source>To be keyed</source>
        <translation>भरना है</translation>
    </message>
    <message>
        <source>Being changed</source>
        <translation>बदला जा रहा है</translation>
    </message>
    <message>
        <source>Keyed</source>
        <translation>भरा गया</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>जाँचा गया</translation>
    </message>
</context>
<context>
    <name>ChecksPage</name>
    <message>
        <source>Highest risk</source>
        <translation>अधिकतम जोखिम</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>तय नहीं</translation>
    </message>
    <message>
        <source>From the amount</source>
        <translation>इस राशि से</translation>
    </message>
    <message>
        <source>Stop from</source>
        <translation>इस राशि से रोकें</translation>
    </message>
    <message>
        <source>Any amount</source>
        <translation>कोई भी राशि</translation>
    </message>
    <message>
        <source>Issued cheques (Positive Pay)</source>
        <translation>जारी चेक (पॉज़िटिव पे)</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>खाता</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>अंतिम बदलाव</translation>
    </message>
    <message>
        <source>By</source>
        <translation>द्वारा</translation>
    </message>
    <message>
        <source>The cheques of account {account} will no longer be compared with a list.</source>
        <translation>खाता {account} के चेक अब किसी सूची से नहीं मिलाए जाएँगे।</translation>
    </message>
    <message>
        <source>Withdraw the list</source>
        <translation>सूची हटाएँ</translation>
    </message>
    <message>
        <source>Choose an account’s list first.</source>
        <translation>पहले किसी खाते की सूची चुनें।</translation>
    </message>
    <message>
        <source>All amounts</source>
        <translation>सभी राशियाँ</translation>
    </message>
    <message>
        <source>Stricter limits for large amounts</source>
        <translation>बड़ी राशियों के लिए सख़्त सीमाएँ</translation>
    </message>
    <message>
        <source>An amount needs no person if the chance that it is wrong is at most this, such as 1/500. Most accepted amounts are far safer than the limit. Enter sets it.</source>
        <translation>राशि के गलत होने की संभावना इससे अधिक न हो, जैसे 1/500, तो किसी व्यक्ति की ज़रूरत नहीं। अधिकांश स्वीकृत राशियाँ सीमा से कहीं अधिक सुरक्षित होती हैं। Enter से तय करें।</translation>
    </message>
    <message>
        <source>Another ink in the amount stops a cheque from this amount on. Under it, that is only a warning. Enter sets it.</source>
        <translation>राशि में दूसरी स्याही हो तो इस राशि से चेक रुकता है। इससे कम पर केवल चेतावनी मिलती है। Enter से तय करें।</translation>
    </message>
    <message>
        <source>A cheque of these accounts stops if it is void or not on the list, or if its amount, date or payee differs. To add a list, press Ctrl+Shift+L.</source>
        <translation>इन खातों का चेक तब रुकता है जब वह रद्द हो, सूची में न हो, या उसकी राशि, तारीख या आदाता अलग हो। सूची जोड़ने के लिए Ctrl+Shift+L दबाएँ।</translation>
    </message>
    <message>
        <source>Risk of a wrong amount</source>
        <translation>गलत राशि का जोखिम</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>दूसरी कलम</translation>
    </message>
    <message>
        <source>Checks on the cheques of {country}</source>
        <translation>{country} के चेकों की जाँचें</translation>
    </message>
    <message>
        <source>No risk is set, so amounts are judged by fixed scores.</source>
        <translation>कोई जोखिम तय नहीं है, इसलिए राशियाँ निश्चित अंकों से परखी जाती हैं।</translation>
    </message>
    <message>
        <source>key each risk as 1/500 or 0.2%, at most 1/10, and each amount in figures</source>
        <translation>हर जोखिम 1/500 या 0.2% की तरह, अधिकतम 1/10, और हर राशि अंकों में दर्ज करें</translation>
    </message>
    <message>
        <source>key the amount in figures, or leave it empty</source>
        <translation>राशि अंकों में दर्ज करें, या खाली छोड़ें</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>यह अब से पढ़े जाने वाले चेकों पर लागू होगा।</translation>
    </message>
</context>
<context>
    <name>ChequeSides</name>
    <message>
        <source>Back of the cheque</source>
        <translation>चेक का पिछला भाग</translation>
    </message>
    <message>
        <source>Front of the cheque, in grey</source>
        <translation>चेक का अगला भाग, ग्रे में</translation>
    </message>
</context>
<context>
    <name>ChequeView</name>
    <message>
        <source>Cheque image</source>
        <translation>चेक का चित्र</translation>
    </message>
</context>
<context>
    <name>ChoicePanel</name>
    <message>
        <source>Back</source>
        <translation>वापस</translation>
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
        <translation>जिस परीक्षण से तुलना करनी है</translation>
    </message>
    <message>
        <source>The two runs</source>
        <translation>दोनों परीक्षण</translation>
    </message>
    <message>
        <source>Change something and run again, to see what it did.</source>
        <translation>कुछ बदलकर फिर चलाएँ, और असर देखें।</translation>
    </message>
    <message>
        <source>The two have no example in common.</source>
        <translation>दोनों में कोई उदाहरण साझा नहीं है।</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>दूसरा</translation>
    </message>
    <message>
        <source>This one</source>
        <translation>यह</translation>
    </message>
    <message>
        <source>No example changed.</source>
        <translation>कोई उदाहरण नहीं बदला।</translation>
    </message>
    <message>
        <source>That is within chance</source>
        <translation>यह संयोग हो सकता है</translation>
    </message>
    <message>
        <source>This one is better</source>
        <translation>यह बेहतर है</translation>
    </message>
    <message>
        <source>This one is worse</source>
        <translation>यह बदतर है</translation>
    </message>
    <message>
        <source>Became right: {gained}. Became wrong: {lost}. {judgement} (p = {p:.2g}).</source>
        <translation>सही हुए: {gained}. गलत हुए: {lost}. {judgement} (p = {p:.2g})।</translation>
    </message>
</context>
<context>
    <name>ConfusionPane</name>
    <message>
        <source>Confusion matrix</source>
        <translation>भ्रम सारणी</translation>
    </message>
    <message>
        <source>A row is what is written, and a column what it was read as.</source>
        <translation>पंक्ति में वह है जो लिखा है, और स्तंभ में वह जो पढ़ा गया।</translation>
    </message>
    <message>
        <source>No example is in this cell.</source>
        <translation>इस खाने में कोई उदाहरण नहीं है।</translation>
    </message>
</context>
<context>
    <name>ConventionsCard</name>
    <message>
        <source>Currency</source>
        <translation>मुद्रा</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>तय नहीं</translation>
    </message>
    <message>
        <source>Order of the date</source>
        <translation>तारीख का क्रम</translation>
    </message>
    <message>
        <source>Not set: a person decides what 5/6 means</source>
        <translation>तय नहीं: 5/6 का अर्थ कोई व्यक्ति तय करेगा</translation>
    </message>
    <message>
        <source>Day first: 5/6 is the 5th of June</source>
        <translation>पहले दिन: 5/6 यानी 5 जून</translation>
    </message>
    <message>
        <source>Month first: 5/6 is the 6th of May</source>
        <translation>पहले महीना: 5/6 यानी 6 मई</translation>
    </message>
    <message>
        <source>The currency is a code of three letters, such as GBP. Enter sets it.</source>
        <translation>मुद्रा तीन अक्षरों का कोड है, जैसे GBP। Enter से यह तय होती है।</translation>
    </message>
    <message>
        <source>Your country’s cheques</source>
        <translation>आपके देश के चेक</translation>
    </message>
    <message>
        <source>This holds for the cheques that are read from now on.</source>
        <translation>यह अब से पढ़े जाने वाले चेकों पर लागू होगा।</translation>
    </message>
</context>
<context>
    <name>CountryOffer</name>
    <message>
        <source>Read as a cheque of {country}.</source>
        <translation>{country} के चेक के रूप में पढ़ा गया।</translation>
    </message>
    <message>
        <source>This has the code line of {country}. {key} reads it as such a cheque.</source>
        <translation>इसकी कोड लाइन {country} की है। {key} इसे वहाँ के चेक की तरह पढ़ता है।</translation>
    </message>
    <message>
        <source>This names the currency of {country}. {key} reads it as such a cheque.</source>
        <translation>इस पर {country} की मुद्रा लिखी है। {key} इसे वहाँ के चेक की तरह पढ़ता है।</translation>
    </message>
</context>
<context>
    <name>CurveChart</name>
    <message>
        <source>The error against the read rate</source>
        <translation>पठन दर के सापेक्ष त्रुटि</translation>
    </message>
    <message>
        <source>Accepted, % of all</source>
        <translation>स्वीकृत, कुल का %</translation>
    </message>
    <message>
        <source>Wrong, % of those accepted</source>
        <translation>गलत, स्वीकृत का %</translation>
    </message>
    <message>
        <source>At most, with 95% confidence</source>
        <translation>अधिकतम, 95% विश्वास के साथ</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>देखा गया</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>लागू</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>चुना गया</translation>
    </message>
</context>
<context>
    <name>DatasetMenu</name>
    <message>
        <source>&amp;Labelled data</source>
        <translation>लेबल वाला डेटा (&amp;L)</translation>
    </message>
    <message>
        <source>Export &amp;crops and their lists…</source>
        <translation>कतरनें और उनकी सूचियाँ निर्यात करें (&amp;C)…</translation>
    </message>
    <message>
        <source>Export as &amp;PAGE XML…</source>
        <translation>PAGE XML में निर्यात करें (&amp;P)…</translation>
    </message>
    <message>
        <source>Export as C&amp;OCO…</source>
        <translation>COCO में निर्यात करें (&amp;O)…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>{format} के रूप में निर्यात करें…</translation>
    </message>
    <message>
        <source>Import a folder of PAGE &amp;XML or COCO…</source>
        <translation>PAGE XML या COCO का फ़ोल्डर आयात करें (&amp;X)…</translation>
    </message>
    <message>
        <source>Import a &amp;list of cheques…</source>
        <translation>चेकों की सूची आयात करें (&amp;L)…</translation>
    </message>
    <message>
        <source>Import a list of c&amp;rops</source>
        <translation>कतरनों की सूची आयात करें (&amp;R)</translation>
    </message>
    <message>
        <source>Let imports over&amp;write annotations</source>
        <translation>आयात को चिह्नांकन बदलने दें (&amp;W)</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>रद्द करें (&amp;A)</translation>
    </message>
    <message>
        <source>Export into a new folder inside</source>
        <translation>इसके भीतर नए फ़ोल्डर में निर्यात करें</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>निर्यात जारी</translation>
    </message>
    <message>
        <source>Import PAGE XML or COCO</source>
        <translation>PAGE XML या COCO आयात करें</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>आयात जारी</translation>
    </message>
    <message>
        <source>Import a labelled list</source>
        <translation>सही मानों वाली सूची आयात करें</translation>
    </message>
    <message>
        <source>Pages exported to {path}: {count}.</source>
        <translation>{path} में निर्यात हुए पन्ने: {count}.</translation>
    </message>
    <message>
        <source>Pages annotated: {added}. Unchanged: {known}.</source>
        <translation>चिह्नांकित पन्ने: {added}. पहले जैसे: {known}.</translation>
    </message>
    <message>
        <source>Left out: {count}. The first is {problem}.</source>
        <translation>छोड़े गए: {count}. पहला: {problem}.</translation>
    </message>
    <message>
        <source>Stopped: {cause}</source>
        <translation>रुक गया: {cause}</translation>
    </message>
</context>
<context>
    <name>DayPage</name>
    <message>
        <source>The day’s summary</source>
        <translation>दिन का सारांश</translation>
    </message>
    <message>
        <source>Save the summary</source>
        <translation>सारांश सहेजें</translation>
    </message>
    <message>
        <source>Saved {path}.</source>
        <translation>{path} सहेजा गया।</translation>
    </message>
</context>
<context>
    <name>DeskMenus</name>
    <message>
        <source>&amp;Cheque</source>
        <translation>चेक (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Queue</source>
        <translation>कतार (&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>दृश्य (&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Overlays</source>
        <translation>परतें (&amp;O)</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Accept the field; after the last one, confirm</source>
        <translation>क्षेत्र स्वीकारें; आख़िरी के बाद पुष्टि</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Overrule the objection that is shown</source>
        <translation>दिखाई गई आपत्ति के बावजूद पास करें</translation>
    </message>
    <message>
        <source>Pick a candidate</source>
        <translation>विकल्प चुनें</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>अगला क्षेत्र</translation>
    </message>
    <message>
        <source>Shift+Tab</source>
        <translation>Shift+Tab</translation>
    </message>
    <message>
        <source>Previous field</source>
        <translation>पिछला क्षेत्र</translation>
    </message>
    <message>
        <source>Alt+Arrows</source>
        <translation>Alt+तीर</translation>
    </message>
    <message>
        <source>Move the image</source>
        <translation>चित्र खिसकाएँ</translation>
    </message>
    <message>
        <source>&amp;Return the cheque…</source>
        <translation>चेक लौटाएँ (&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Skip to the next</source>
        <translation>छोड़कर अगले पर जाएँ (&amp;S)</translation>
    </message>
    <message>
        <source>Go to the &amp;previous</source>
        <translation>पिछले पर जाएँ (&amp;P)</translation>
    </message>
    <message>
        <source>Say &amp;whose cheque it is…</source>
        <translation>बताएँ कि चेक किसका है (&amp;W)…</translation>
    </message>
    <message>
        <source>This &amp;is a cheque</source>
        <translation>यह चेक है (&amp;I)</translation>
    </message>
    <message>
        <source>This is a cheque</source>
        <translation>यह चेक है</translation>
    </message>
    <message>
        <source>Read as the &amp;offered country’s</source>
        <translation>सुझाए गए देश के अनुसार पढ़ें (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Undo the last verdict</source>
        <translation>पिछला निर्णय वापस लें (&amp;U)</translation>
    </message>
    <message>
        <source>Re&amp;verse a sent cheque…</source>
        <translation>भेजा गया चेक पलटें (&amp;V)…</translation>
    </message>
    <message>
        <source>Back to &amp;keying</source>
        <translation>प्रविष्टि पर लौटें (&amp;K)</translation>
    </message>
    <message>
        <source>Pick a &amp;candidate</source>
        <translation>विकल्प चुनें (&amp;C)</translation>
    </message>
    <message>
        <source>Candidate {number}</source>
        <translation>विकल्प {number}</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>वापस लें</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>छोड़ें</translation>
    </message>
    <message>
        <source>Return…</source>
        <translation>लौटाएँ…</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>इतिहास (&amp;H)</translation>
    </message>
    <message>
        <source>Open its &amp;account</source>
        <translation>इसका खाता खोलें (&amp;A)</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>जाँच-मेज़ पर खोलें (&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>खोजें (&amp;S)</translation>
    </message>
    <message>
        <source>Choose a &amp;batch</source>
        <translation>बैच चुनें (&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Turn the cheque over</source>
        <translation>चेक पलटें (&amp;T)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>बड़ा करें (&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>छोटा करें (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>पूरा चेक (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Move</source>
        <translation>खिसकाएँ (&amp;M)</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>बाएँ</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>दाएँ</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>ऊपर</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>नीचे</translation>
    </message>
    <message>
        <source>Each &amp;expert alone</source>
        <translation>हर विशेषज्ञ अलग से (&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Field boxes</source>
        <translation>क्षेत्रों के घेरे (&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Suspect ink</source>
        <translation>संदिग्ध स्याही (&amp;S)</translation>
    </message>
</context>
<context>
    <name>DeskScreen</name>
    <message>
        <source>This cheque was open when the desk stopped. Check what is keyed.</source>
        <translation>प्रोग्राम रुकने के समय यह चेक खुला था। दर्ज किए गए मान जाँच लें।</translation>
    </message>
    <message>
        <source>The code line names account {account}. If it is misread, key it.</source>
        <translation>कोड पंक्ति में खाता {account} है। गलत पढ़ी गई हो तो उसे भरें।</translation>
    </message>
    <message>
        <source>There is no image of this cheque’s back.</source>
        <translation>इस चेक के पीछे का चित्र नहीं है।</translation>
    </message>
    <message>
        <source>Its code line names no account.</source>
        <translation>इसकी कोड लाइन में कोई खाता नहीं है।</translation>
    </message>
    <message>
        <source>There is nothing of yours to undo.</source>
        <translation>वापस लेने के लिए आपका कुछ नहीं है।</translation>
    </message>
    <message>
        <source>Undone: {verdict}</source>
        <translation>वापस लिया: {verdict}</translation>
    </message>
    <message>
        <source>Only a cheque that was sent can be reversed.</source>
        <translation>केवल भेजा गया चेक ही पलटा जा सकता है।</translation>
    </message>
    <message>
        <source>The connection is back. Press Enter to save what you keyed.</source>
        <translation>कनेक्शन लौट आया है। दर्ज किया हुआ सहेजने के लिए Enter दबाएँ।</translation>
    </message>
    <message>
        <source>{operator} has this cheque open too. The first verdict holds.</source>
        <translation>यह चेक {operator} के पास भी खुला है। पहला निर्णय मान्य होगा।</translation>
    </message>
    <message>
        <source>The connection to the database is lost. What you keyed is kept: press Enter again when it is back.</source>
        <translation>डेटाबेस से संपर्क टूट गया है। आपकी प्रविष्टि सुरक्षित है: संपर्क लौटने पर फिर Enter दबाएँ।</translation>
    </message>
    <message>
        <source>Not saved: {cause}. What you keyed is kept.</source>
        <translation>सहेजा नहीं गया: {cause}. आपकी प्रविष्टि सुरक्षित है।</translation>
    </message>
</context>
<context>
    <name>DeskStage</name>
    <message>
        <source>Whose cheque?</source>
        <translation>किसका?</translation>
    </message>
    <message>
        <source>Turn over</source>
        <translation>पलटें</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>{file}
If this is a cheque, scan it again and import the new file.</source>
        <translation>{file}
यदि यह चेक है, तो फिर स्कैन करके नई फ़ाइल आयात करें।</translation>
    </message>
    <message>
        <source>If this is a cheque, say so with Ctrl+K and key it.</source>
        <translation>यदि यह चेक है, तो Ctrl+K दबाएँ और इसे भरें।</translation>
    </message>
    <message>
        <source>{file} was not read</source>
        <translation>{file} नहीं पढ़ी गई</translation>
    </message>
    <message>
        <source>{file} is waiting to be read</source>
        <translation>{file} अभी पढ़ी जानी है</translation>
    </message>
    <message>
        <source>A worker will read it. To start one: chequedesk work</source>
        <translation>इसे कोई पठन प्रक्रिया पढ़ेगी। उसे शुरू करने के लिए: chequedesk work</translation>
    </message>
    <message>
        <source>This cheque cannot be opened</source>
        <translation>यह चेक खोला नहीं जा सकता</translation>
    </message>
    <message>
        <source>The next one that needs you will open here.</source>
        <translation>अगला चेक जिसे आपकी ज़रूरत होगी, यहीं खुलेगा।</translation>
    </message>
    <message>
        <source>Reading the cheques…</source>
        <translation>चेक पढ़े जा रहे हैं…</translation>
    </message>
    <message>
        <source>A folder, or JPEG, PNG, BMP, TIFF, PDF and X9 files.</source>
        <translation>फ़ोल्डर, या JPEG, PNG, BMP, TIFF, PDF और X9 फ़ाइलें।</translation>
    </message>
    <message>
        <source>Drop scanned cheques here</source>
        <translation>स्कैन किए चेक यहाँ छोड़ें</translation>
    </message>
    <message>
        <source>Export the results with Ctrl+E, or drop more cheques here.
Any file that could not be read is under Not read, Ctrl+4.</source>
        <translation>Ctrl+E से नतीजे निर्यात करें, या और चेक यहाँ छोड़ें।
जो फ़ाइलें पढ़ी नहीं जा सकीं, वे “अपठित” में हैं, Ctrl+4।</translation>
    </message>
    <message>
        <source>Nothing is left to review</source>
        <translation>जाँचने को कुछ नहीं बचा</translation>
    </message>
    <message>
        <source>They are open at other desks, or need another person’s key.
The next one that needs you will open here.</source>
        <translation>वे दूसरी डेस्कों पर खुले हैं, या उन्हें किसी और की प्रविष्टि चाहिए।
अगला चेक जिसे आपकी ज़रूरत होगी, यहीं खुलेगा।</translation>
    </message>
    <message>
        <source>The remaining cheques are with other operators</source>
        <translation>बाकी दूसरों के पास हैं</translation>
    </message>
    <message>
        <source>Change the search, or look under All with Ctrl+5.</source>
        <translation>खोज बदलें, या Ctrl+5 से “सभी” में देखें।</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>यहाँ कुछ नहीं मिला</translation>
    </message>
    <message>
        <source>Ctrl+1 goes back to the cheques to review.</source>
        <translation>Ctrl+1 से जाँचने वाले चेकों पर लौटें।</translation>
    </message>
    <message>
        <source>There are none of these</source>
        <translation>ऐसा कोई नहीं है</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>Account</source>
        <translation>खाता</translation>
    </message>
    <message>
        <source>To merge this account into another, key that one’s name.</source>
        <translation>इस खाते को दूसरे में मिलाने के लिए उस खाते का नाम दर्ज करें।</translation>
    </message>
    <message>
        <source>Number printed on its cheques</source>
        <translation>चेकों पर छपी संख्या</translation>
    </message>
    <message>
        <source>Optional, to search by</source>
        <translation>वैकल्पिक, खोज के लिए</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>भाषा</translation>
    </message>
    <message>
        <source>To remove a holder, clear the name. Their signatures are retired.</source>
        <translation>खाताधारक को हटाने के लिए नाम खाली करें। उनके हस्ताक्षर हटा दिए जाएँगे।</translation>
    </message>
    <message>
        <source>Everyone who may sign. Each gets boxes on the form.</source>
        <translation>वे सभी जो हस्ताक्षर कर सकते हैं। फ़ॉर्म में हर एक के खाने होंगे।</translation>
    </message>
    <message>
        <source>Account {old} is now {name}.</source>
        <translation>खाता {old} अब {name} है।</translation>
    </message>
    <message>
        <source>Account {old} is merged into {name}.</source>
        <translation>खाता {old} को {name} में मिला दिया गया।</translation>
    </message>
    <message>
        <source>key the account first</source>
        <translation>पहले खाता भरें</translation>
    </message>
    <message>
        <source>these digits are no code line; one may be missing</source>
        <translation>ये अंक कोड लाइन नहीं हैं; शायद एक छूटा है</translation>
    </message>
    <message>
        <source>Account {name} exists already. It will get the holders, templates and signatures of {old}, which will be deleted. This cannot be undone.</source>
        <translation>खाता {name} पहले से है। उसे {old} के धारक, नमूने और हस्ताक्षर मिलेंगे, और वह खाता हट जाएगा। इसे वापस नहीं लिया जा सकता।</translation>
    </message>
    <message>
        <source>Merge the accounts?</source>
        <translation>खाते मिलाएँ?</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>मिलाएँ</translation>
    </message>
    <message>
        <source>account {name} exists already</source>
        <translation>खाता {name} पहले से है</translation>
    </message>
    <message>
        <source>Account {name} exists already.</source>
        <translation>खाता {name} पहले से है।</translation>
    </message>
    <message>
        <source>Account {name} exists already. Saving merges this one into it.</source>
        <translation>खाता {name} पहले से है। सहेजने पर यह खाता उसमें मिल जाएगा।</translation>
    </message>
    <message>
        <source>Cheques whose code line names {account} are read as this account’s.</source>
        <translation>जिन चेकों की कोड पंक्ति में {account} है, वे इसी खाते के माने जाएँगे।</translation>
    </message>
    <message>
        <source>Taken as branch and account {account} of a code line. If it is the number printed on the face, no cheque will match: key the whole line at the foot.</source>
        <translation>इसे कोड लाइन की शाखा और खाता {account} माना गया। यदि यह चेक पर छपी संख्या है, तो कोई चेक नहीं मिलेगा: नीचे की पूरी पंक्ति दर्ज करें।</translation>
    </message>
    <message>
        <source>Key the digits at the foot of one of its cheques, left to right.</source>
        <translation>इसके किसी चेक के नीचे छपे अंक बाएँ से दाएँ भरें।</translation>
    </message>
    <message>
        <source>No code line names this account, so a clerk must assign its cheques.</source>
        <translation>यह किसी कोड पंक्ति में नहीं आता, इसलिए क्लर्क को बताना होगा कि कौन-से चेक इसके हैं।</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>खाताधारक</translation>
    </message>
    <message>
        <source>Another holder</source>
        <translation>एक और खाताधारक</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>नाम</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>सहेजें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Language of its cheques</source>
        <translation>इसके चेकों की भाषा</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>खाताधारक</translation>
    </message>
</context>
<context>
    <name>DisplayNames</name>
    <message>
        <source>Words</source>
        <translation>शब्द</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>अंक</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>महीना</translation>
    </message>
    <message>
        <source>As the clearing file states it</source>
        <translation>जैसा समाशोधन फ़ाइल में है</translation>
    </message>
    <message>
        <source>Preliminary</source>
        <translation>प्रारंभिक</translation>
    </message>
    <message>
        <source>Notice of a return</source>
        <translation>वापसी की सूचना</translation>
    </message>
    <message>
        <source>Came back unpaid</source>
        <translation>बिना भुगतान लौटा</translation>
    </message>
    <message>
        <source>No image</source>
        <translation>कोई चित्र नहीं</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>रद्द</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>फेरबदल</translation>
    </message>
    <message>
        <source>Not as issued</source>
        <translation>जारी चेक से अलग</translation>
    </message>
    <message>
        <source>Second pen</source>
        <translation>दूसरी कलम</translation>
    </message>
    <message>
        <source>Differs from the stated amount</source>
        <translation>घोषित राशि से अलग</translation>
    </message>
    <message>
        <source>Differs from the encoded amount</source>
        <translation>अंकित राशि से अलग</translation>
    </message>
    <message>
        <source>A second amount</source>
        <translation>दूसरी राशि</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>शब्द और अंक अलग हैं</translation>
    </message>
    <message>
        <source>Words are not an amount</source>
        <translation>शब्दों से राशि नहीं बनती</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>दो बार प्रस्तुत</translation>
    </message>
    <message>
        <source>Presented again</source>
        <translation>फिर से प्रस्तुत</translation>
    </message>
    <message>
        <source>A field is missing</source>
        <translation>कुछ छूटा है</translation>
    </message>
    <message>
        <source>Hard to read</source>
        <translation>पढ़ने में कठिन</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>हस्ताक्षर नहीं</translation>
    </message>
    <message>
        <source>Doubtful signature</source>
        <translation>संदिग्ध हस्ताक्षर</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>गतावधि</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>उत्तर-दिनांकित</translation>
    </message>
    <message>
        <source>Presented late</source>
        <translation>देर से प्रस्तुत</translation>
    </message>
    <message>
        <source>Stale if drawn in this town</source>
        <translation>इसी शहर का हो तो गतावधि</translation>
    </message>
    <message>
        <source>No opinion</source>
        <translation>कोई राय नहीं</translation>
    </message>
    <message>
        <source>No writing found</source>
        <translation>कोई लिखावट नहीं मिली</translation>
    </message>
    <message>
        <source>No templates of these words</source>
        <translation>इन शब्दों के नमूने नहीं हैं</translation>
    </message>
    <message>
        <source>Not made for this writing</source>
        <translation>इस लिखावट के लिए नहीं बना</translation>
    </message>
    <message>
        <source>The scan is too coarse</source>
        <translation>स्कैन बहुत धुँधला है</translation>
    </message>
    <message>
        <source>Its two methods differ on a word</source>
        <translation>इसकी दो विधियाँ एक शब्द पर असहमत हैं</translation>
    </message>
    <message>
        <source>A word is out of place</source>
        <translation>एक शब्द गलत जगह पर है</translation>
    </message>
    <message>
        <source>No allowed value fits</source>
        <translation>कोई मान्य मान मेल नहीं खाता</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>लौटाया गया</translation>
    </message>
    <message>
        <source>Decided meanwhile</source>
        <translation>इस बीच निर्णय हो गया</translation>
    </message>
    <message>
        <source>Differs from the reading</source>
        <translation>पठन से अलग</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>खाली</translation>
    </message>
    <message>
        <source>Not compared</source>
        <translation>मिलाया नहीं गया</translation>
    </message>
    <message>
        <source>Waiting to be read</source>
        <translation>पढ़ा जाना बाकी</translation>
    </message>
    <message>
        <source>To review</source>
        <translation>जाँचना है</translation>
    </message>
    <message>
        <source>Needs a second key</source>
        <translation>दूसरी प्रविष्टि चाहिए</translation>
    </message>
    <message>
        <source>The keys differ</source>
        <translation>प्रविष्टियाँ अलग हैं</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>स्वीकृत</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>पुष्ट</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>सुधारा गया</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>लौटाया गया: {reason}</translation>
    </message>
    <message>
        <source>Sent in the forward file</source>
        <translation>प्रस्तुति फ़ाइल में भेजा गया</translation>
    </message>
    <message>
        <source>Sent in the returns file</source>
        <translation>वापसी फ़ाइल में भेजा गया</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>अज्ञात</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>हस्ताक्षरित</translation>
    </message>
    <message>
        <source>{file}, page {page}</source>
        <translation>{file}, पन्ना {page}</translation>
    </message>
    <message>
        <source>{page}, cheque {position}</source>
        <translation>{page}, चेक {position}</translation>
    </message>
    <message>
        <source>No. {number}</source>
        <translation>सं. {number}</translation>
    </message>
    <message>
        <source>No number</source>
        <translation>संख्या नहीं</translation>
    </message>
</context>
<context>
    <name>EvaluationScreen</name>
    <message>
        <source>&amp;Run</source>
        <translation>चलाएँ (&amp;R)</translation>
    </message>
    <message>
        <source>Choose a &amp;list…</source>
        <translation>सूची चुनें (&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>रद्द करें (&amp;C)</translation>
    </message>
    <message>
        <source>Save the re&amp;port…</source>
        <translation>रिपोर्ट सहेजें (&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Forget this run</source>
        <translation>यह परीक्षण हटाएँ (&amp;F)</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>परीक्षण</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>चलाएँ</translation>
    </message>
    <message>
        <source>Runs and recognition rates</source>
        <translation>परीक्षण और उनकी पहचान दर</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>पठन</translation>
    </message>
    <message>
        <source>Evaluate on a list</source>
        <translation>सूची पर मूल्यांकन करें</translation>
    </message>
    <message>
        <source>Examples read: {count}</source>
        <translation>पढ़े गए उदाहरण: {count}</translation>
    </message>
    <message>
        <source>Run the readers on the cheques that people have decided, or drop a labelled list here. Cheques that taught the readers are left out.</source>
        <translation>पाठकों को उन चेकों पर चलाएँ जिन पर लोग निर्णय कर चुके हैं, या सही मानों वाली सूची यहाँ छोड़ें। जिन चेकों से पाठकों ने सीखा, वे शामिल नहीं होते।</translation>
    </message>
    <message>
        <source>There are no examples to evaluate</source>
        <translation>मापने के लिए कुछ नहीं</translation>
    </message>
    <message>
        <source>How well does it read?</source>
        <translation>यह कितना सही पढ़ता है?</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>अब से पढ़े जाने वाले चेकों पर लागू।</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>रिपोर्ट</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>लिखा जा रहा है</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>{path} नाम से सहेजा गया</translation>
    </message>
</context>
<context>
    <name>EvaluationWording</name>
    <message>
        <source>Amount</source>
        <translation>राशि</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>शब्द</translation>
    </message>
    <message>
        <source>The desk’s reader</source>
        <translation>डेस्क का अपना</translation>
    </message>
    <message>
        <source>The bench’s wiring</source>
        <translation>जाँच-मेज़ का संयोजन</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>हर विशेषज्ञ</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>निर्णय</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>कुछ नहीं</translation>
    </message>
    <message>
        <source>{truth} as {read}</source>
        <translation>{truth} को {read}</translation>
    </message>
    <message>
        <source>Read correctly, but sent to review</source>
        <translation>सही पढ़ा, पर जाँच को भेजा</translation>
    </message>
    <message>
        <source>Wrong, and accepted</source>
        <translation>गलत, और स्वीकृत</translation>
    </message>
    <message>
        <source>Wrong, but stopped</source>
        <translation>गलत, पर रोका गया</translation>
    </message>
    <message>
        <source>Right, but doubted</source>
        <translation>सही, पर संदेह में</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>दाएँ</translation>
    </message>
    <message>
        <source>Left out, because templates came from them: {count}.</source>
        <translation>छोड़े गए, क्योंकि इनसे नमूने लिए गए थे: {count}.</translation>
    </message>
    <message>
        <source>Left out, because the readers learned from them: {count}.</source>
        <translation>छोड़े गए, क्योंकि पाठकों ने इनसे सीखा था: {count}.</translation>
    </message>
    <message>
        <source>The readers have learned from a list of this name.</source>
        <translation>पाठक इसी नाम की एक सूची से सीख चुके हैं।</translation>
    </message>
    <message>
        <source>No label has a decimal point, so only digits are compared.</source>
        <translation>किसी लेबल में दशमलव नहीं है, इसलिए केवल अंक मिलाए जाते हैं।</translation>
    </message>
    <message>
        <source>People see the doubtful cheques, which are no fair sample.</source>
        <translation>लोग संदिग्ध चेक ही देखते हैं, जो निष्पक्ष प्रतिदर्श नहीं हैं।</translation>
    </message>
    <message>
        <source>Not read: {count}. The first is {problem}.</source>
        <translation>नहीं पढ़े गए: {count}. पहला: {problem}.</translation>
    </message>
</context>
<context>
    <name>ExampleGallery</name>
    <message>
        <source>Open on the bench</source>
        <translation>जाँच-मेज़ पर खोलें</translation>
    </message>
    <message>
        <source>{value} in the other</source>
        <translation>दूसरे में {value}</translation>
    </message>
    <message>
        <source>the truth is candidate {place}</source>
        <translation>सही मान विकल्प {place} है</translation>
    </message>
</context>
<context>
    <name>ExpertsPanel</name>
    <message>
        <source>Queue</source>
        <translation>कतार</translation>
    </message>
    <message>
        <source>The experts&apos; lists</source>
        <translation>विशेषज्ञों की सूचियाँ</translation>
    </message>
    <message>
        <source>Each expert alone</source>
        <translation>हर विशेषज्ञ अलग से</translation>
    </message>
    <message>
        <source>→ opens a list. Esc goes back to keying.</source>
        <translation>→ से सूची खुलती है। Esc से प्रविष्टि पर लौटें।</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>यहाँ कुछ नहीं लिखा है।</translation>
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
        <translation>स्कैन ({patterns});;सभी फ़ाइलें (*)</translation>
    </message>
    <message>
        <source>Lists ({patterns});;All files (*)</source>
        <translation>सूचियाँ ({patterns});;सभी फ़ाइलें (*)</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>फ़ाइल (&amp;F)</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>फ़ोल्डर आयात करें (&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>फ़ाइलें आयात करें (&amp;I)…</translation>
    </message>
    <message>
        <source>Import one &amp;payee’s deposit…</source>
        <translation>एक आदाता की जमा आयात करें (&amp;P)…</translation>
    </message>
    <message>
        <source>Import a &amp;list of issued cheques…</source>
        <translation>जारी चेकों की सूची आयात करें (&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Cancel the import</source>
        <translation>आयात रद्द करें (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export as CSV…</source>
        <translation>CSV में निर्यात करें (&amp;E)…</translation>
    </message>
    <message>
        <source>Export as &amp;JSON…</source>
        <translation>JSON में निर्यात करें (&amp;J)…</translation>
    </message>
    <message>
        <source>Export as {format}…</source>
        <translation>{format} के रूप में निर्यात करें…</translation>
    </message>
    <message>
        <source>Write an &amp;X9 clearing file…</source>
        <translation>X9 समाशोधन फ़ाइल लिखें (&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>बंद करें (&amp;Q)</translation>
    </message>
    <message>
        <source>Import a folder of cheques</source>
        <translation>चेकों का फ़ोल्डर आयात करें</translation>
    </message>
    <message>
        <source>Import cheques</source>
        <translation>चेक आयात करें</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>आयात नहीं हुआ: {cause}.</translation>
    </message>
    <message>
        <source>Import a list of issued cheques</source>
        <translation>जारी चेकों की सूची आयात करें</translation>
    </message>
    <message>
        <source>Issued cheques: {added} new, {changed} changed, {known} already listed.</source>
        <translation>जारी चेक: {added} नए, {changed} बदले, {known} पहले से सूची में।</translation>
    </message>
    <message>
        <source>These were accepted but are not as issued, and are now under review: {items}.</source>
        <translation>ये स्वीकृत थे पर जारी किए गए चेक से भिन्न हैं, और अब समीक्षा में हैं: {items}।</translation>
    </message>
    <message>
        <source>These were cleared by a person but are not as issued: {items}.</source>
        <translation>इन्हें किसी व्यक्ति ने पास किया है पर ये जारी किए गए चेक से भिन्न हैं: {items}।</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>निर्यात</translation>
    </message>
    <message>
        <source>Exported {count} to {path}</source>
        <translation>{path} में {count} निर्यात हुए</translation>
    </message>
    <message>
        <source>There are no American cheques to write.</source>
        <translation>लिखने के लिए कोई अमेरिकी चेक नहीं है।</translation>
    </message>
    <message>
        <source>Write a clearing file</source>
        <translation>समाशोधन फ़ाइल लिखें</translation>
    </message>
    <message>
        <source>Wrote {path}. Items: {count}, for ${total:,.2f}.</source>
        <translation>{path} लिखी गई। मदें: {count}, कुल ${total:,.2f}.</translation>
    </message>
    <message>
        <source>This batch is in an earlier file too. Send only one of them.</source>
        <translation>यह बैच पहले की एक फ़ाइल में भी है। दोनों में से केवल एक भेजें।</translation>
    </message>
    <message>
        <source>These have no image of their backs: {items}.</source>
        <translation>इनके पिछले भाग की छवि नहीं है: {items}।</translation>
    </message>
    <message>
        <source>These carry no value, and were left out: {items}.</source>
        <translation>इनका कोई मूल्य नहीं है, इसलिए इन्हें छोड़ दिया गया: {items}।</translation>
    </message>
    <message>
        <source>Not exported: {cause}</source>
        <translation>निर्यात नहीं हुआ: {cause}</translation>
    </message>
</context>
<context>
    <name>FindingNames</name>
    <message>
        <source>Cancelling lines</source>
        <translation>रद्द करने की रेखाएँ</translation>
    </message>
    <message>
        <source>Cancelling word</source>
        <translation>रद्द करने का शब्द</translation>
    </message>
    <message>
        <source>Struck through</source>
        <translation>काटा हुआ</translation>
    </message>
    <message>
        <source>Overwritten</source>
        <translation>ऊपर से लिखा हुआ</translation>
    </message>
    <message>
        <source>Written above the line</source>
        <translation>पंक्ति के ऊपर लिखा हुआ</translation>
    </message>
    <message>
        <source>Another ink</source>
        <translation>दूसरी स्याही</translation>
    </message>
    <message>
        <source>Grey scan: a second pen of the same darkness may be missed.</source>
        <translation>ग्रे स्कैन: उतनी ही गहरी दूसरी कलम छूट सकती है।</translation>
    </message>
    <message>
        <source>Black-and-white scan: a second pen will mostly be missed.</source>
        <translation>श्वेत-श्याम स्कैन: दूसरी कलम प्रायः छूट जाएगी।</translation>
    </message>
</context>
<context>
    <name>FolderWatcher</name>
    <message>
        <source>&amp;Watch a folder…</source>
        <translation>फ़ोल्डर पर नज़र रखें (&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Stop watching</source>
        <translation>नज़र रखना बंद करें (&amp;S)</translation>
    </message>
    <message>
        <source>Watch the scanner’s folder</source>
        <translation>स्कैनर के फ़ोल्डर पर नज़र रखें</translation>
    </message>
    <message>
        <source>Files from the scanner that were not read: {count}.</source>
        <translation>स्कैनर की न पढ़ी गई फ़ाइलें: {count}.</translation>
    </message>
    <message>
        <source>Cannot watch {name}</source>
        <translation>{name} पर नज़र नहीं रखी जा सकती</translation>
    </message>
    <message>
        <source>Watching {name}</source>
        <translation>{name} पर नज़र है</translation>
    </message>
</context>
<context>
    <name>FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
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
        <translation>फ़ॉर्म के खाने</translation>
    </message>
</context>
<context>
    <name>FraudCounts</name>
    <message>
        <source>{finding}: {count} of {total}</source>
        <translation>{finding}: {total} में से {count}</translation>
    </message>
    <message>
        <source>caught {count} of {total}</source>
        <translation>{total} में से {count} पकड़े</translation>
    </message>
    <message>
        <source>false alarms {count} of {total}</source>
        <translation>{total} में से {count} झूठी चेतावनी</translation>
    </message>
    <message>
        <source>not labelled</source>
        <translation>लेबल नहीं</translation>
    </message>
</context>
<context>
    <name>FraudWording</name>
    <message>
        <source>Cancelled: lines are drawn across the cheque.</source>
        <translation>रद्द: चेक के आर-पार रेखाएँ खिंची हैं।</translation>
    </message>
    <message>
        <source>Cancelled: the cheque is marked “{word}”.</source>
        <translation>रद्द: चेक पर “{word}” लिखा है।</translation>
    </message>
    <message>
        <source>Altered: the words are struck through.</source>
        <translation>फेरबदल: शब्द काटे गए हैं।</translation>
    </message>
    <message>
        <source>Altered: the figures are struck through.</source>
        <translation>फेरबदल: अंक काटे गए हैं।</translation>
    </message>
    <message>
        <source>Altered: the date is struck through.</source>
        <translation>फेरबदल: तारीख काटी गई है।</translation>
    </message>
    <message>
        <source>Altered: the payee is struck through.</source>
        <translation>फेरबदल: आदाता का नाम काटा गया है।</translation>
    </message>
    <message>
        <source>Altered: the tinted digit is written over another.</source>
        <translation>फेरबदल: रंगा हुआ अंक दूसरे अंक पर लिखा गया है।</translation>
    </message>
    <message>
        <source>Altered: “{text}” is written above the line.</source>
        <translation>फेरबदल: पंक्ति के ऊपर “{text}” लिखा है।</translation>
    </message>
    <message>
        <source>The tinted part is in another ink. Without it, this reads {amount}.</source>
        <translation>रंगा हुआ भाग दूसरी स्याही में है। उसके बिना राशि {amount} है।</translation>
    </message>
    <message>
        <source>This batch is payable to {name}, and the cheque does not seem to be.</source>
        <translation>यह बैच {name} को देय है, पर यह चेक वैसा नहीं लगता।</translation>
    </message>
    <message>
        <source>The drawer lists the cheques that they issue, and this is not one.</source>
        <translation>चेककर्ता अपने जारी चेकों की सूची देते हैं, और यह उसमें नहीं है।</translation>
    </message>
    <message>
        <source>The drawer has voided this cheque.</source>
        <translation>चेककर्ता ने यह चेक रद्द कर दिया है।</translation>
    </message>
    <message>
        <source>The drawer issued this cheque for {amount}.</source>
        <translation>चेककर्ता ने यह चेक {amount} का जारी किया था।</translation>
    </message>
    <message>
        <source>The drawer dated this cheque {date}.</source>
        <translation>चेककर्ता ने इस चेक पर {date} की तारीख डाली थी।</translation>
    </message>
    <message>
        <source>The drawer issued this cheque to {name}. Look for another name, or added words.</source>
        <translation>चेककर्ता ने यह चेक {name} को जारी किया था। दूसरा नाम या जोड़े गए शब्द देखें।</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Queue</source>
        <translation>कतार</translation>
    </message>
    <message>
        <source>History</source>
        <translation>इतिहास</translation>
    </message>
    <message>
        <source>The amounts are hidden until two keys agree.</source>
        <translation>दो प्रविष्टियाँ मिलने तक राशियाँ छिपी रहती हैं।</translation>
    </message>
</context>
<context>
    <name>ImagePicker</name>
    <message>
        <source>No image</source>
        <translation>कोई चित्र नहीं</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>क्षेत्र</translation>
    </message>
    <message>
        <source>A crop: {field}</source>
        <translation>कतरन: {field}</translation>
    </message>
    <message>
        <source>Whole cheque: {field}</source>
        <translation>पूरा चेक: {field}</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>शब्द</translation>
    </message>
</context>
<context>
    <name>ImportBar</name>
    <message>
        <source>Import progress</source>
        <translation>आयात की प्रगति</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>Not imported: {cause}.</source>
        <translation>आयात नहीं हुआ: {cause}.</translation>
    </message>
    <message>
        <source>Importing: {count} read</source>
        <translation>आयात जारी: {count} पढ़े गए</translation>
    </message>
    <message>
        <source>Cheques of another country</source>
        <translation>दूसरे देश के चेक</translation>
    </message>
    <message>
        <source>These are clearing files of {country}, and were not imported: {files}.</source>
        <translation>ये {country} की समाशोधन फ़ाइलें हैं, और आयात नहीं हुईं: {files}।</translation>
    </message>
    <message>
        <source>Import as {country}</source>
        <translation>{country} के रूप में आयात करें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>{count} accepted</source>
        <translation>{count} स्वीकृत</translation>
    </message>
    <message>
        <source>{count} to review</source>
        <translation>{count} जाँचने हैं</translation>
    </message>
    <message>
        <source>{count} already imported</source>
        <translation>{count} पहले से आयातित</translation>
    </message>
    <message>
        <source>{count} not read</source>
        <translation>{count} नहीं पढ़े गए</translation>
    </message>
    <message>
        <source>{count} skipped</source>
        <translation>{count} छोड़े गए</translation>
    </message>
    <message>
        <source>Import cancelled. Import the same files again to finish it.</source>
        <translation>आयात रद्द हुआ। पूरा करने के लिए वही फ़ाइलें फिर आयात करें।</translation>
    </message>
    <message>
        <source>Import finished: {summary}.</source>
        <translation>आयात पूरा हुआ: {summary}.</translation>
    </message>
    <message>
        <source>No files were found there.</source>
        <translation>वहाँ कोई फ़ाइल नहीं मिली।</translation>
    </message>
    <message>
        <source>The import stopped: {cause}. Import the same files again to finish it.</source>
        <translation>आयात रुक गया: {cause}. पूरा करने के लिए वही फ़ाइलें फिर आयात करें।</translation>
    </message>
</context>
<context>
    <name>Inspector</name>
    <message>
        <source>Reading…</source>
        <translation>पढ़ा जा रहा है…</translation>
    </message>
    <message>
        <source>No cheque is open.</source>
        <translation>कोई चेक खुला नहीं है।</translation>
    </message>
    <message>
        <source>The cheque cannot be inspected: {cause}</source>
        <translation>चेक को बारीकी से नहीं देखा जा सकता: {cause}</translation>
    </message>
</context>
<context>
    <name>IssuedCard</name>
    <message>
        <source>As issued</source>
        <translation>जैसा जारी हुआ</translation>
    </message>
    <message>
        <source>As issued, and the batch’s payee</source>
        <translation>जारी और बैच का आदाता</translation>
    </message>
    <message>
        <source>The batch’s payee</source>
        <translation>बैच का आदाता</translation>
    </message>
    <message>
        <source>The cheque differs</source>
        <translation>चेक अलग है</translation>
    </message>
    <message>
        <source>Agrees</source>
        <translation>मेल खाता है</translation>
    </message>
    <message>
        <source>Not on the list</source>
        <translation>सूची में नहीं</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>रद्द</translation>
    </message>
    <message>
        <source>On the list</source>
        <translation>सूची में है</translation>
    </message>
</context>
<context>
    <name>JobBar</name>
    <message>
        <source>Progress</source>
        <translation>प्रगति</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>इसे रद्द किया गया</translation>
    </message>
</context>
<context>
    <name>KeyingPanel</name>
    <message>
        <source>Return…</source>
        <translation>लौटाएँ…</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>No candidates</source>
        <translation>कोई विकल्प नहीं</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>घोषित</translation>
    </message>
    <message>
        <source>read as “{text}”</source>
        <translation>“{text}” पढ़ा गया</translation>
    </message>
    <message>
        <source>nothing read</source>
        <translation>कुछ नहीं पढ़ा गया</translation>
    </message>
</context>
<context>
    <name>LayerNames</name>
    <message>
        <source>Baselines</source>
        <translation>आधार रेखाएँ</translation>
    </message>
    <message>
        <source>Guidelines</source>
        <translation>मार्गदर्शक रेखाएँ</translation>
    </message>
    <message>
        <source>Header lines</source>
        <translation>शिरोरेखाएँ</translation>
    </message>
    <message>
        <source>Word cuts</source>
        <translation>शब्द-विभाजन</translation>
    </message>
    <message>
        <source>Feature grid</source>
        <translation>लक्षणों की जाली</translation>
    </message>
    <message>
        <source>Basic lines</source>
        <translation>मूल रेखाएँ</translation>
    </message>
    <message>
        <source>Oriented segments</source>
        <translation>दिशायुक्त खंड</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>रेखा-जाल</translation>
    </message>
    <message>
        <source>Structures</source>
        <translation>संरचनाएँ</translation>
    </message>
    <message>
        <source>Singularities</source>
        <translation>विशिष्टताएँ</translation>
    </message>
    <message>
        <source>Separators and groups</source>
        <translation>विभाजक और समूह</translation>
    </message>
    <message>
        <source>Words of the candidate</source>
        <translation>विकल्प के शब्द</translation>
    </message>
    <message>
        <source>Graphemes</source>
        <translation>लेखिम</translation>
    </message>
    <message>
        <source>Parts of the date</source>
        <translation>तारीख के भाग</translation>
    </message>
    <message>
        <source>Digit cuts</source>
        <translation>अंक-विभाजन</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>पाठ की पंक्तियाँ</translation>
    </message>
</context>
<context>
    <name>LayoutCanvas</name>
    <message>
        <source>The cheque and its fields</source>
        <translation>चेक और उसके क्षेत्र</translation>
    </message>
</context>
<context>
    <name>LayoutEditor</name>
    <message>
        <source>Name</source>
        <translation>नाम</translation>
    </message>
    <message>
        <source>Bank codes</source>
        <translation>बैंक कोड</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>भाग</translation>
    </message>
    <message>
        <source>What the field is written on</source>
        <translation>क्षेत्र किस पर लिखा जाता है</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>तीर</translation>
    </message>
    <message>
        <source>Move the part</source>
        <translation>भाग खिसकाएँ</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+तीर</translation>
    </message>
    <message>
        <source>Move its lower right corner</source>
        <translation>निचला दायाँ कोना खिसकाएँ</translation>
    </message>
    <message>
        <source>On the cheque</source>
        <translation>चेक पर</translation>
    </message>
    <message>
        <source>&amp;Next part</source>
        <translation>अगला भाग (&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous part</source>
        <translation>पिछला भाग (&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Snap to the print</source>
        <translation>छपाई से मिलाएँ (&amp;S)</translation>
    </message>
    <message>
        <source>Add a second &amp;line of words</source>
        <translation>शब्दों की दूसरी पंक्ति जोड़ें (&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Mask some print</source>
        <translation>कुछ छपाई ढकें (&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Delete the part</source>
        <translation>भाग हटाएँ (&amp;D)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>बड़ा करें (&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>छोटा करें (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Whole cheque</source>
        <translation>पूरा चेक (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>वापस लें (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>फिर करें (&amp;R)</translation>
    </message>
    <message>
        <source>{part}: nothing is printed here</source>
        <translation>{part}: यहाँ कुछ नहीं छपा है</translation>
    </message>
    <message>
        <source>Masked print {number}</source>
        <translation>ढकी छपाई {number}</translation>
    </message>
    <message>
        <source>{field}, second line</source>
        <translation>{field}, दूसरी पंक्ति</translation>
    </message>
    <message>
        <source>On a line</source>
        <translation>रेखा पर</translation>
    </message>
    <message>
        <source>In a ruled box</source>
        <translation>घेरे में</translation>
    </message>
    <message>
        <source>In a row of cells</source>
        <translation>खानों की पंक्ति में</translation>
    </message>
    <message>
        <source>In an open area</source>
        <translation>खुली जगह में</translation>
    </message>
</context>
<context>
    <name>LayoutWorkspace</name>
    <message>
        <source>Name</source>
        <translation>नाम</translation>
    </message>
    <message>
        <source>Bank codes</source>
        <translation>बैंक कोड</translation>
    </message>
    <message>
        <source>Try on its cheques</source>
        <translation>इसके चेकों पर आज़माएँ</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>लागू करें</translation>
    </message>
    <message>
        <source>Mask print</source>
        <translation>छपाई ढकें</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>हटाएँ</translation>
    </message>
    <message>
        <source>Opening {file}…</source>
        <translation>{file} खुल रहा है…</translation>
    </message>
    <message>
        <source>Drag to draw the chosen part · {file}</source>
        <translation>चुना भाग बनाने के लिए खींचें · {file}</translation>
    </message>
    <message>
        <source>Open a scan of this bank to draw on.</source>
        <translation>खाका बनाने के लिए इस बैंक का कोई स्कैन खोलें।</translation>
    </message>
</context>
<context>
    <name>LayoutsScreen</name>
    <message>
        <source>&amp;Layout</source>
        <translation>खाका (&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>बनाएँ (&amp;D)</translation>
    </message>
    <message>
        <source>Banks</source>
        <translation>बैंक</translation>
    </message>
    <message>
        <source>Open scans…</source>
        <translation>स्कैन खोलें…</translation>
    </message>
    <message>
        <source>Banks, and their cheques</source>
        <translation>बैंक और उनके चेक</translation>
    </message>
    <message>
        <source>Choose a bank on the left, or open or drop some scans of its cheques. Then correct the fields on one of them, try them on the rest, and put them into force.</source>
        <translation>बाईं ओर बैंक चुनें, या उसके चेकों के कुछ स्कैन खोलें या यहाँ छोड़ें। फिर किसी एक पर क्षेत्र ठीक करें, बाकी पर आज़माएँ और लागू करें।</translation>
    </message>
    <message>
        <source>Teach a new bank</source>
        <translation>नया बैंक सिखाएँ</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>खोला जा रहा है</translation>
    </message>
    <message>
        <source>Open the cheques of one bank</source>
        <translation>एक बैंक के चेक खोलें</translation>
    </message>
    <message>
        <source>Open s&amp;cans…</source>
        <translation>स्कैन खोलें (&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Try on its cheques</source>
        <translation>इसके चेकों पर आज़माएँ (&amp;T)</translation>
    </message>
    <message>
        <source>C&amp;ancel</source>
        <translation>रद्द करें (&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Put into force</source>
        <translation>लागू करें (&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Discard what was drawn</source>
        <translation>जो बनाया उसे रद्द करें (&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Withdraw the site’s layout</source>
        <translation>शाखा का खाका वापस लें (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open a layout’s file…</source>
        <translation>खाके की फ़ाइल खोलें (&amp;O)…</translation>
    </message>
    <message>
        <source>Save as a &amp;file…</source>
        <translation>फ़ाइल में सहेजें (&amp;F)…</translation>
    </message>
    <message>
        <source>Trying</source>
        <translation>आज़माया जा रहा है</translation>
    </message>
    <message>
        <source>In force for the cheques that are read from now on.</source>
        <translation>अब से पढ़े जाने वाले चेकों पर लागू।</translation>
    </message>
    <message>
        <source>Open a layout</source>
        <translation>खाका खोलें</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <translation>खाका सहेजें</translation>
    </message>
    <message>
        <source>Saved as {path}</source>
        <translation>{path} नाम से सहेजा गया</translation>
    </message>
</context>
<context>
    <name>LearnedStateModel</name>
    <message>
        <source>In force</source>
        <translation>लागू</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>पहले का</translation>
    </message>
    <message>
        <source>As shipped</source>
        <translation>मूल रूप में</translation>
    </message>
    <message>
        <source>Rolled back by {operator}</source>
        <translation>{operator} ने पलटा</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>निर्णय</translation>
    </message>
</context>
<context>
    <name>LearningCurve</name>
    <message>
        <source>Learning curve</source>
        <translation>सीखने का वक्र</translation>
    </message>
    <message>
        <source>Per cent of cheques that were hard to read or whose amounts differed: from {first:.0%} to {last:.0%}</source>
        <translation>पढ़ने में कठिन या भिन्न राशियों वाले चेकों का प्रतिशत: {first:.0%} से {last:.0%}</translation>
    </message>
    <message>
        <source>Cheques read</source>
        <translation>पढ़े गए चेक</translation>
    </message>
</context>
<context>
    <name>LearningScreen</name>
    <message>
        <source>Learning progress</source>
        <translation>सीखने की प्रगति</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>सीखें (&amp;L)</translation>
    </message>
    <message>
        <source>From the &amp;verdicts</source>
        <translation>निर्णयों से (&amp;V)</translation>
    </message>
    <message>
        <source>From a &amp;list of</source>
        <translation>इनकी सूची से (&amp;L)</translation>
    </message>
    <message>
        <source>Amounts in &amp;figures…</source>
        <translation>अंकों में राशियाँ (&amp;F)…</translation>
    </message>
    <message>
        <source>Amounts in &amp;words…</source>
        <translation>शब्दों में राशियाँ (&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Dates…</source>
        <translation>तारीखें (&amp;D)…</translation>
    </message>
    <message>
        <source>Names of &amp;months…</source>
        <translation>महीनों के नाम (&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Single words…</source>
        <translation>अकेले शब्द (&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>रद्द करें (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Roll back</source>
        <translation>पलटें (&amp;R)</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>सीखी हुई स्थितियाँ</translation>
    </message>
    <message>
        <source>States of the readers</source>
        <translation>पाठकों की स्थितियाँ</translation>
    </message>
    <message>
        <source>Learn from the verdicts</source>
        <translation>निर्णयों से सीखें</translation>
    </message>
    <message>
        <source>From a list…</source>
        <translation>सूची से…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>रद्द करें</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>पलटें</translation>
    </message>
    <message>
        <source>The words and the hard digits of each confirmed amount become templates as the clerks work. Learning goes further, and fits the readers themselves to your cheques. It takes a few minutes, measures itself on examples that it sets aside, and keeps only a gain. The desk can be used meanwhile.</source>
        <translation>क्लर्कों के काम करते-करते हर पुष्ट राशि के शब्द और कठिन अंक नमूने बन जाते हैं। सीखना इससे आगे जाकर पाठकों को ही आपके चेकों के अनुसार ढालता है। इसमें कुछ मिनट लगते हैं; यह अलग रखे उदाहरणों पर खुद को मापता है और केवल सुधार ही रखता है। इस बीच डेस्क चलती रहती है।</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>सीखना</translation>
    </message>
    <message>
        <source>Learn from a list of crops</source>
        <translation>कतरनों की सूची से सीखें</translation>
    </message>
    <message>
        <source>Learning… {share:.0%}</source>
        <translation>सीखा जा रहा है… {share:.0%}</translation>
    </message>
    <message>
        <source>The readers got better. New imports use what was learned.</source>
        <translation>पाठक बेहतर हुए। नए आयातों में यह सीख काम आएगी।</translation>
    </message>
    <message>
        <source>Nothing got better, so the readers are as they were.</source>
        <translation>कोई सुधार नहीं हुआ, इसलिए पाठक पहले जैसे हैं।</translation>
    </message>
    <message>
        <source>There was nothing new to learn from.</source>
        <translation>सीखने के लिए कुछ नया नहीं था।</translation>
    </message>
    <message>
        <source>New templates of words: {count}.</source>
        <translation>शब्दों के नए नमूने: {count}.</translation>
    </message>
    <message>
        <source>Files not read: {count}. The first is {problem}.</source>
        <translation>न पढ़ी गई फ़ाइलें: {count}. पहली: {problem}.</translation>
    </message>
    <message>
        <source>The readers are as they were.</source>
        <translation>पाठक पहले जैसे हैं।</translation>
    </message>
    <message>
        <source>Rolled back to the state before.</source>
        <translation>पिछली स्थिति पर लौटाया गया।</translation>
    </message>
    <message>
        <source>Cheques confirmed by a person: {cheques} · Shared templates: {shared}</source>
        <translation>व्यक्ति द्वारा पुष्ट चेक: {cheques} · साझा नमूने: {shared}</translation>
    </message>
</context>
<context>
    <name>Legend</name>
    <message>
        <source>Legend</source>
        <translation>संकेत-सूची</translation>
    </message>
</context>
<context>
    <name>LimitsCard</name>
    <message>
        <source>Limit in {currency}</source>
        <translation>{currency} में सीमा</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>कोई सीमा नहीं</translation>
    </message>
    <message>
        <source>A second person keys the amount blind when it is above the limit, and whenever a clerk overrules both the words and the figures. Enter sets a limit.</source>
        <translation>राशि सीमा से ऊपर हो, या क्लर्क शब्दों और अंकों दोनों से अलग राशि भरे, तो दूसरा व्यक्ति पहली प्रविष्टि देखे बिना राशि भरता है। Enter से सीमा तय होती है।</translation>
    </message>
    <message>
        <source>Second key</source>
        <translation>दूसरी प्रविष्टि</translation>
    </message>
    <message>
        <source>key the limit in figures, or leave it empty</source>
        <translation>सीमा अंकों में भरें, या खाली छोड़ें</translation>
    </message>
    <message>
        <source>There is now no limit in {currency}.</source>
        <translation>अब {currency} में कोई सीमा नहीं है।</translation>
    </message>
    <message>
        <source>Amounts above {money} now need a second key.</source>
        <translation>अब {money} से ऊपर की राशियों के लिए दूसरी प्रविष्टि ज़रूरी है।</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>{loss} Close again to lose it.</source>
        <translation>{loss} दोबारा बंद करने पर यह खो जाएगा।</translation>
    </message>
    <message>
        <source>{operator} restored a backup at {time}. Work done after that backup is no longer here, so some cheques may have to be imported or decided again.</source>
        <translation>{operator} ने {time} को बैकअप बहाल किया। उस बैकअप के बाद का काम अब यहाँ नहीं है, इसलिए कुछ चेक फिर से आयात या तय करने पड़ सकते हैं।</translation>
    </message>
    <message>
        <source>Your password is changed.</source>
        <translation>आपका पासवर्ड बदल गया है।</translation>
    </message>
    <message>
        <source>Work is under way, so this change applies at the next start.</source>
        <translation>काम चल रहा है, इसलिए यह अगली बार खोलने पर बदलेगा।</translation>
    </message>
    <message>
        <source>Something unexpected went wrong. Your verdicts are safe.</source>
        <translation>कोई अनपेक्षित गड़बड़ी हुई। आपके निर्णय सुरक्षित हैं।</translation>
    </message>
    <message>
        <source>It is logged in {path}.</source>
        <translation>यह {path} में दर्ज है।</translation>
    </message>
    <message>
        <source>What you keyed cannot be kept: {cause}.</source>
        <translation>आपकी प्रविष्टि सहेजी नहीं जा सकती: {cause}.</translation>
    </message>
    <message>
        <source>Keying</source>
        <translation>प्रविष्टि</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>सहायता (&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>कीबोर्ड शॉर्टकट (&amp;K)</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>फ़ोल्डर आयात करें</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>फ़ाइलें आयात करें</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>शॉर्टकट</translation>
    </message>
</context>
<context>
    <name>MeasureTable</name>
    <message>
        <source>Field</source>
        <translation>क्षेत्र</translation>
    </message>
    <message>
        <source>Expert</source>
        <translation>विशेषज्ञ</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>उदाहरण</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>अलग रखे</translation>
    </message>
    <message>
        <source>Right before</source>
        <translation>पहले सही</translation>
    </message>
    <message>
        <source>Right after</source>
        <translation>बाद में सही</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>रखा गया</translation>
    </message>
</context>
<context>
    <name>MetricsTable</name>
    <message>
        <source>Top 1</source>
        <translation>पहला</translation>
    </message>
    <message>
        <source>The first candidate is right</source>
        <translation>पहला विकल्प सही है</translation>
    </message>
    <message>
        <source>Top 3</source>
        <translation>पहले 3</translation>
    </message>
    <message>
        <source>The truth is among the first three</source>
        <translation>सही मान पहले तीन में है</translation>
    </message>
    <message>
        <source>Top 10</source>
        <translation>पहले 10</translation>
    </message>
    <message>
        <source>The truth is among the first ten</source>
        <translation>सही मान पहले दस में है</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>पहचान</translation>
    </message>
    <message>
        <source>Accepted and right, of all</source>
        <translation>स्वीकृत और सही, कुल में से</translation>
    </message>
    <message>
        <source>Rejection</source>
        <translation>अस्वीकृति</translation>
    </message>
    <message>
        <source>Left to a person, of all</source>
        <translation>व्यक्ति पर छोड़े गए, कुल में से</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>त्रुटि</translation>
    </message>
    <message>
        <source>Accepted and wrong, of all</source>
        <translation>स्वीकृत और गलत, कुल में से</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>विश्वसनीयता</translation>
    </message>
    <message>
        <source>Right, of those accepted</source>
        <translation>सही, स्वीकृत में से</translation>
    </message>
    <message>
        <source>With 95% intervals</source>
        <translation>95% अंतरालों के साथ</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>उदाहरण</translation>
    </message>
    <message>
        <source>{count} of {total}</source>
        <translation>{total} में से {count}</translation>
    </message>
</context>
<context>
    <name>NewPasswordForm</name>
    <message>
        <source>New password</source>
        <translation>नया पासवर्ड</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>वही फिर से</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>तय करें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>The two passwords differ</source>
        <translation>दोनों पासवर्ड अलग हैं</translation>
    </message>
</context>
<context>
    <name>OfficeScreen</name>
    <message>
        <source>&amp;Batches</source>
        <translation>बैच (&amp;B)</translation>
    </message>
    <message>
        <source>The &amp;day</source>
        <translation>दिन (&amp;D)</translation>
    </message>
    <message>
        <source>&amp;People</source>
        <translation>लोग (&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Records</source>
        <translation>अभिलेख (&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Checks</source>
        <translation>जाँचें (&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>कार्यालय (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Next in the list</source>
        <translation>सूची में अगला (&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious in the list</source>
        <translation>सूची में पिछला (&amp;V)</translation>
    </message>
    <message>
        <source>Re&amp;lease the batch…</source>
        <translation>बैच जारी करें (&amp;L)…</translation>
    </message>
    <message>
        <source>Save the &amp;summary as a PDF…</source>
        <translation>सारांश PDF में सहेजें (&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Find in the records</source>
        <translation>अभिलेखों में खोजें (&amp;F)</translation>
    </message>
    <message>
        <source>Check the &amp;audit record</source>
        <translation>ऑडिट अभिलेख जाँचें (&amp;A)</translation>
    </message>
    <message>
        <source>Back &amp;up…</source>
        <translation>बैकअप लें (&amp;U)…</translation>
    </message>
    <message>
        <source>R&amp;estore…</source>
        <translation>बहाल करें (&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Withdraw the issued list…</source>
        <translation>जारी चेकों की सूची हटाएँ (&amp;W)…</translation>
    </message>
    <message>
        <source>Withdraw the list…</source>
        <translation>सूची हटाएँ…</translation>
    </message>
    <message>
        <source>Day before</source>
        <translation>पिछला दिन</translation>
    </message>
    <message>
        <source>Day after</source>
        <translation>अगला दिन</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>PDF में सहेजें</translation>
    </message>
    <message>
        <source>Check the audit record</source>
        <translation>ऑडिट अभिलेख जाँचें</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>बैकअप लें…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>बहाल करें…</translation>
    </message>
</context>
<context>
    <name>OfficeWording</name>
    <message>
        <source>Released out of balance</source>
        <translation>बिना मिलान जारी</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>जारी</translation>
    </message>
    <message>
        <source>{count} undecided</source>
        <translation>{count} पर निर्णय बाकी</translation>
    </message>
    <message>
        <source>No slip yet</source>
        <translation>अभी पर्ची नहीं</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>मिलान हुआ</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>मिलान नहीं</translation>
    </message>
    <message>
        <source>{state} by {operator}, {time}. It is read-only. {excuse}</source>
        <translation>{state}, {operator} द्वारा, {time}. अब इसे केवल पढ़ा जा सकता है। {excuse}</translation>
    </message>
    <message>
        <source>Reason: {why}</source>
        <translation>कारण: {why}</translation>
    </message>
    <message>
        <source>{cheque} ({file}), for {now}, were left out</source>
        <translation>{now} का {cheque} ({file}) छोड़ दिया जाए</translation>
    </message>
    <message>
        <source>{cheque} ({file}) were for {other}, not {now}</source>
        <translation>{cheque} ({file}) {now} का नहीं, {other} का हो</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>अज्ञात</translation>
    </message>
    <message>
        <source>If {changes}</source>
        <translation>यदि {changes}</translation>
    </message>
    <message>
        <source>, and </source>
        <translation>, और </translation>
    </message>
    <message>
        <source>Clerk</source>
        <translation>क्लर्क</translation>
    </message>
    <message>
        <source>Imports, clears, gives second keys and balances</source>
        <translation>आयात, निपटान, दूसरी प्रविष्टि और मिलान करता है</translation>
    </message>
    <message>
        <source>Officer</source>
        <translation>खाता अधिकारी</translation>
    </message>
    <message>
        <source>Opens, enrols and erases accounts</source>
        <translation>खाते खोलता, पंजीकृत करता और मिटाता है</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>पर्यवेक्षक</translation>
    </message>
    <message>
        <source>Everything. Only this role settles, exports, sets limits and backs up</source>
        <translation>सब कुछ; विवाद निपटाना, निर्यात, सीमा और बैकअप केवल इसी के पास</translation>
    </message>
    <message>
        <source>Researcher</source>
        <translation>शोधकर्ता</translation>
    </message>
    <message>
        <source>Inspects, annotates, evaluates and fits the readers</source>
        <translation>निरीक्षण, चिह्नांकन, मूल्यांकन करता और पाठकों को ढालता है</translation>
    </message>
    <message>
        <source>Batch created</source>
        <translation>बैच शुरू हुआ</translation>
    </message>
    <message>
        <source>Slip entered</source>
        <translation>पर्ची भरी गई</translation>
    </message>
    <message>
        <source>Clearing file written</source>
        <translation>समाशोधन फ़ाइल लिखी गई</translation>
    </message>
    <message>
        <source>Sent cheque reversed</source>
        <translation>भेजा गया चेक पलटा गया</translation>
    </message>
    <message>
        <source>Business date set</source>
        <translation>कारोबारी तारीख तय की गई</translation>
    </message>
    <message>
        <source>Setting saved</source>
        <translation>सेटिंग सहेजी गई</translation>
    </message>
    <message>
        <source>Roles set</source>
        <translation>भूमिकाएँ तय हुईं</translation>
    </message>
    <message>
        <source>Password changed</source>
        <translation>पासवर्ड बदला</translation>
    </message>
    <message>
        <source>Password’s hash strengthened</source>
        <translation>पासवर्ड का हैश मज़बूत किया गया</translation>
    </message>
    <message>
        <source>Repeated wrong passwords</source>
        <translation>बार-बार गलत पासवर्ड</translation>
    </message>
    <message>
        <source>Account renamed or merged</source>
        <translation>खाते का नाम बदला या मिलाया</translation>
    </message>
    <message>
        <source>Account deleted</source>
        <translation>खाता हटाया</translation>
    </message>
    <message>
        <source>Enrolled</source>
        <translation>पंजीकृत</translation>
    </message>
    <message>
        <source>Account erased</source>
        <translation>खाता मिटाया गया</translation>
    </message>
    <message>
        <source>Issued cheques listed</source>
        <translation>जारी चेक सूचीबद्ध</translation>
    </message>
    <message>
        <source>Readers fitted</source>
        <translation>पाठक ढाले गए</translation>
    </message>
    <message>
        <source>Learning rolled back</source>
        <translation>सीख पलटी गई</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>बैकअप लिया गया</translation>
    </message>
    <message>
        <source>Kept before a restore</source>
        <translation>बहाली से पहले सहेजा गया</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>बहाल किया गया</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>निर्णय</translation>
    </message>
    <message>
        <source>Cheques sent in clearing files</source>
        <translation>समाशोधन फ़ाइलों में भेजे गए चेक</translation>
    </message>
    <message>
        <source>Releases of batches</source>
        <translation>जारी किए गए बैच</translation>
    </message>
    <message>
        <source>Templates and signatures</source>
        <translation>नमूने और हस्ताक्षर</translation>
    </message>
    <message>
        <source>Issued cheques</source>
        <translation>जारी चेक</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>चिह्नांकन</translation>
    </message>
    <message>
        <source>Learned states</source>
        <translation>सीखी हुई स्थितियाँ</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>सेटिंग</translation>
    </message>
    <message>
        <source>Changes to operators</source>
        <translation>ऑपरेटरों में बदलाव</translation>
    </message>
    <message>
        <source>It holds cheques of several countries, so it cannot balance.</source>
        <translation>इसमें कई देशों के चेक हैं, इसलिए मिलान नहीं हो सकता।</translation>
    </message>
    <message>
        <source>Key the count and the total from the batch’s slip.</source>
        <translation>बैच की पर्ची से संख्या और जोड़ भरें।</translation>
    </message>
    <message>
        <source>It balances so far.</source>
        <translation>अब तक मिलान ठीक है।</translation>
    </message>
    <message>
        <source>It balances.</source>
        <translation>मिलान ठीक है।</translation>
    </message>
    <message>
        <source>Extra cheques: {count}.</source>
        <translation>अधिक चेक: {count}.</translation>
    </message>
    <message>
        <source>Cheques missing: {count}.</source>
        <translation>कम चेक: {count}.</translation>
    </message>
    <message>
        <source>The cheques come to {money} more than the slip.</source>
        <translation>चेकों का जोड़ पर्ची से {money} अधिक है।</translation>
    </message>
    <message>
        <source>The cheques come to {money} less than the slip.</source>
        <translation>चेकों का जोड़ पर्ची से {money} कम है।</translation>
    </message>
    <message>
        <source>Under review, and counted as read: {count}.</source>
        <translation>जाँच में, पठन के अनुसार गिने गए: {count}.</translation>
    </message>
    <message>
        <source>Unread or awaiting a second key, so not in the total: {count}.</source>
        <translation>बिना पढ़े या प्रविष्टि बाकी, इसलिए जोड़ में नहीं: {count}.</translation>
    </message>
    <message>
        <source>Files or pages not read: {count}.</source>
        <translation>न पढ़ी गई फ़ाइलें या पन्ने: {count}.</translation>
    </message>
</context>
<context>
    <name>OwnerPanel</name>
    <message>
        <source>Accounts</source>
        <translation>खाते</translation>
    </message>
    <message>
        <source>Account or holder</source>
        <translation>खाता या खाताधारक</translation>
    </message>
    <message>
        <source>Read as this account’s</source>
        <translation>इनका मानकर पढ़ें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>{account} is not enrolled</source>
        <translation>{account} पंजीकृत नहीं है</translation>
    </message>
    <message>
        <source>Search, or choose with ↑ and ↓</source>
        <translation>खोजें, या ↑ और ↓ से चुनें</translation>
    </message>
    <message>
        <source>Key its branch and account digits</source>
        <translation>इसकी शाखा और खाते के अंक भरें</translation>
    </message>
</context>
<context>
    <name>PartSpec</name>
    <message>
        <source>Amount</source>
        <translation>राशि</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>तारीख</translation>
    </message>
    <message>
        <source>The date is hard to read.</source>
        <translation>तारीख पढ़ने में कठिन है।</translation>
    </message>
    <message>
        <source>No date was found.</source>
        <translation>तारीख नहीं मिली।</translation>
    </message>
    <message>
        <source>There is no date. Key it if you can see one.</source>
        <translation>तारीख नहीं है। दिखे तो भरें।</translation>
    </message>
    <message>
        <source>Code line</source>
        <translation>कोड पंक्ति</translation>
    </message>
    <message>
        <source>The code line is hard to read.</source>
        <translation>कोड पंक्ति पढ़ने में कठिन है।</translation>
    </message>
    <message>
        <source>No code line was found.</source>
        <translation>कोड पंक्ति नहीं मिली।</translation>
    </message>
    <message>
        <source>There is no code line. Key it if you can see one.</source>
        <translation>कोड पंक्ति नहीं है। दिखे तो भरें।</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>आदाता</translation>
    </message>
    <message>
        <source>Key the name as it is written</source>
        <translation>नाम वैसे ही भरें जैसे लिखा है</translation>
    </message>
    <message>
        <source>The payee is hard to read.</source>
        <translation>आदाता का नाम पढ़ने में कठिन है।</translation>
    </message>
    <message>
        <source>No payee was found.</source>
        <translation>आदाता का नाम नहीं मिला।</translation>
    </message>
    <message>
        <source>There is no payee. Key the name if you can see one.</source>
        <translation>आदाता का नाम नहीं है। दिखे तो भरें।</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>हस्ताक्षर</translation>
    </message>
    <message>
        <source>The cheque is not signed.</source>
        <translation>चेक पर हस्ताक्षर नहीं है।</translation>
    </message>
</context>
<context>
    <name>PasswordDialog</name>
    <message>
        <source>Choose a password</source>
        <translation>पासवर्ड चुनें</translation>
    </message>
    <message>
        <source>Other operators sign in with a password, so {operator} needs one too. Without it, anyone at this computer could work under that name.</source>
        <translation>दूसरे ऑपरेटर पासवर्ड से साइन इन करते हैं, इसलिए {operator} को भी पासवर्ड चाहिए। उसके बिना इस कंप्यूटर पर कोई भी इस नाम से काम कर सकता है।</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>साइन आउट</translation>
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
        <translation>एक आदाता की जमा आयात करें</translation>
    </message>
    <message>
        <source>A cheque that is payable to anyone else will go to review.</source>
        <translation>किसी और को देय चेक जाँच के लिए जाएगा।</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>आदाता</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>फ़ोल्डर चुनें…</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Key the payee’s name</source>
        <translation>आदाता का नाम दर्ज करें</translation>
    </message>
</context>
<context>
    <name>PeoplePage</name>
    <message>
        <source>Operators</source>
        <translation>उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>नाम</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>नया पासवर्ड</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>तय करें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Their login name on the system, or any name with a password</source>
        <translation>सिस्टम पर उनका लॉगिन नाम, या पासवर्ड के साथ कोई भी नाम</translation>
    </message>
    <message>
        <source>Once one operator has a password, all must have one</source>
        <translation>एक ऑपरेटर का पासवर्ड हो, तो सबका होना चाहिए</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Ctrl+↑ and Ctrl+↓ choose</source>
        <translation>Ctrl+↑ और Ctrl+↓ से चुनें</translation>
    </message>
    <message>
        <source>There are no operators, so anyone who opens this database may do everything. Adding the first makes you its supervisor.</source>
        <translation>कोई उपयोगकर्ता नहीं है, इसलिए यह डेटाबेस खोलने वाला सब कुछ कर सकता है। पहला उपयोगकर्ता जोड़ने पर आप इसके पर्यवेक्षक बन जाएँगे।</translation>
    </message>
    <message>
        <source>{name} is set.</source>
        <translation>{name} तय हो गया।</translation>
    </message>
</context>
<context>
    <name>PlanPanel</name>
    <message>
        <source>Examples</source>
        <translation>उदाहरण</translation>
    </message>
    <message>
        <source>No list chosen</source>
        <translation>कोई सूची नहीं चुनी</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>सूची…</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>पाठक</translation>
    </message>
    <message>
        <source>A list of crops: {field}</source>
        <translation>कतरनों की सूची: {field}</translation>
    </message>
    <message>
        <source>Cheques with a verdict</source>
        <translation>निर्णय</translation>
    </message>
    <message>
        <source>A list of cheques</source>
        <translation>चेकों की सूची</translation>
    </message>
    <message>
        <source>The bench’s wiring: {field}</source>
        <translation>जाँच-मेज़ का संयोजन: {field}</translation>
    </message>
    <message>
        <source>Every expert</source>
        <translation>हर विशेषज्ञ</translation>
    </message>
</context>
<context>
    <name>QueuePanel</name>
    <message>
        <source>Review</source>
        <translation>जाँच</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>निपटे</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>लौटाए</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>अपठित</translation>
    </message>
    <message>
        <source>All</source>
        <translation>सभी</translation>
    </message>
    <message>
        <source>Search number, payee, amount, date or file</source>
        <translation>संख्या, आदाता, राशि, तारीख या फ़ाइल खोजें</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>बैच</translation>
    </message>
    <message>
        <source>All batches</source>
        <translation>सभी बैच</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>कतार</translation>
    </message>
    <message>
        <source>Too many to total. Narrow the search.</source>
        <translation>जोड़ने के लिए बहुत अधिक। खोज सीमित करें।</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>पर्ची दर्ज होने पर योग दिखेगा।</translation>
    </message>
    <message>
        <source>Total, as read so far</source>
        <translation>जोड़, अब तक के पठन से</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>जोड़</translation>
    </message>
</context>
<context>
    <name>RecordsPage</name>
    <message>
        <source>Time</source>
        <translation>समय</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>घटना</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>विवरण</translation>
    </message>
    <message>
        <source>What was done in the office</source>
        <translation>कार्यालय में क्या किया गया</translation>
    </message>
    <message>
        <source>Search operator, date, batch, account or cheque</source>
        <translation>ऑपरेटर, तारीख, बैच, खाता या चेक खोजें</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>घटना का प्रकार</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>अभिलेख</translation>
    </message>
    <message>
        <source>Checking the audit record…</source>
        <translation>ऑडिट अभिलेख जाँचा जा रहा है…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>डेटाबेस का बैकअप लें</translation>
    </message>
    <message>
        <source>Backed up to {path}.</source>
        <translation>बैकअप {path} में लिया गया।</translation>
    </message>
    <message>
        <source>Backing up. The desks can go on.</source>
        <translation>बैकअप लिया जा रहा है। डेस्कों पर काम चल सकता है।</translation>
    </message>
    <message>
        <source>Backups (*.db);;All files (*)</source>
        <translation>बैकअप (*.db);;सभी फ़ाइलें (*)</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>बैकअप बहाल करें</translation>
    </message>
    <message>
        <source>Comparing the backup with the database…</source>
        <translation>बैकअप की डेटाबेस से तुलना हो रही है…</translation>
    </message>
    <message>
        <source>Restored. What was here before is in {path}.</source>
        <translation>बहाल हुआ। पहले का डेटा {path} में है।</translation>
    </message>
    <message>
        <source>Restored.</source>
        <translation>बहाल हुआ।</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>बहाल किया जा रहा है…</translation>
    </message>
    <message>
        <source>The audit fails. Faults: {count}.</source>
        <translation>ऑडिट विफल। दोष: {count}.</translation>
    </message>
    <message>
        <source>All {count} entries are intact. The latest has the hash {hash}</source>
        <translation>सभी {count} प्रविष्टियाँ सही हैं। आख़िरी का हैश {hash} है</translation>
    </message>
    <message>
        <source>These are the latest {count}. Search to find older ones.</source>
        <translation>ये नवीनतम {count} हैं। पुरानी के लिए खोजें।</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>प्रविष्टियाँ: {count}</translation>
    </message>
    <message>
        <source>Objection overruled</source>
        <translation>आपत्ति ख़ारिज</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>सब कुछ</translation>
    </message>
    <message>
        <source>Overrides</source>
        <translation>अपवाद</translation>
    </message>
    <message>
        <source>Batches and clearing files</source>
        <translation>बैच और समाशोधन फ़ाइलें</translation>
    </message>
    <message>
        <source>Settings and learning</source>
        <translation>सेटिंग और सीखना</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>खाते</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>बैकअप</translation>
    </message>
</context>
<context>
    <name>ReferenceSheet</name>
    <message>
        <source>Examples, the least typical first</source>
        <translation>उदाहरण, सबसे अलग पहले</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>नया लेबल</translation>
    </message>
    <message>
        <source>Press the right digit</source>
        <translation>सही अंक दबाएँ</translation>
    </message>
    <message>
        <source>Type the right word</source>
        <translation>सही शब्द लिखें</translation>
    </message>
    <message>
        <source>Examples: {count}. More like another label: {odd}.</source>
        <translation>उदाहरण: {count}. दूसरे लेबल से अधिक मिलते: {odd}.</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>हटाया गया</translation>
    </message>
    <message>
        <source>More like {rival}: Enter relabels it</source>
        <translation>{rival} से अधिक मिलता है: Enter से लेबल बदलें</translation>
    </message>
</context>
<context>
    <name>ReferencesScreen</name>
    <message>
        <source>Find a word</source>
        <translation>शब्द खोजें</translation>
    </message>
    <message>
        <source>Words and digits</source>
        <translation>शब्द और अंक</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>संदर्भ (&amp;R)</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>हटाएँ</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>वापस लें</translation>
    </message>
    <message>
        <source>Cut digits from amounts</source>
        <translation>राशियों के अंक काटें</translation>
    </message>
    <message>
        <source>A word, Enter</source>
        <translation>शब्द, फिर Enter</translation>
    </message>
    <message>
        <source>Relabel the chosen templates</source>
        <translation>चुने नमूनों का लेबल बदलें</translation>
    </message>
    <message>
        <source>A digit</source>
        <translation>कोई अंक</translation>
    </message>
    <message>
        <source>Relabel the chosen digits</source>
        <translation>चुने अंकों का लेबल बदलें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Take the suggested label</source>
        <translation>वह लेबल दें जिससे यह अधिक मिलता है</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+तीर</translation>
    </message>
    <message>
        <source>Choose several</source>
        <translation>कई चुनें</translation>
    </message>
    <message>
        <source>In the grid</source>
        <translation>जाली में</translation>
    </message>
    <message>
        <source>&amp;Next label</source>
        <translation>अगला लेबल (&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous label</source>
        <translation>पिछला लेबल (&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Find a word</source>
        <translation>शब्द खोजें (&amp;F)</translation>
    </message>
    <message>
        <source>Cut &amp;digits from amounts</source>
        <translation>राशियों के अंक काटें (&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Cancel the cutting</source>
        <translation>कटाई रद्द करें (&amp;C)</translation>
    </message>
    <message>
        <source>Re&amp;tire, or use again</source>
        <translation>हटाएँ, या फिर इस्तेमाल करें (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>वापस लें (&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>फिर करें (&amp;R)</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>जाँच-मेज़ पर खोलें (&amp;B)</translation>
    </message>
    <message>
        <source>Cut from figures</source>
        <translation>राशियों से काटे गए</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>नमूने</translation>
    </message>
    <message>
        <source>Templates come from enrolment, and from the amounts that clerks confirm. Digits can be cut from the figures that have been confirmed or transcribed.</source>
        <translation>नमूने पंजीकरण से और क्लर्कों द्वारा पुष्ट राशियों से आते हैं। अंक उन राशियों से काटे जा सकते हैं जिनकी पुष्टि या लिप्यंकन हो चुका है।</translation>
    </message>
    <message>
        <source>No such word</source>
        <translation>ऐसा कोई शब्द नहीं</translation>
    </message>
    <message>
        <source>No templates yet</source>
        <translation>अभी कोई नमूना नहीं</translation>
    </message>
    <message>
        <source>Cutting</source>
        <translation>कटाई जारी</translation>
    </message>
    <message>
        <source>Digits cut: {count}</source>
        <translation>काटे गए अंक: {count}</translation>
    </message>
    <message>
        <source>No figures have been confirmed or transcribed.</source>
        <translation>अंकों वाली किसी राशि की पुष्टि या लिप्यंकन नहीं हुआ है।</translation>
    </message>
    <message>
        <source>{label} is a new label.</source>
        <translation>{label} नया लेबल है।</translation>
    </message>
</context>
<context>
    <name>Rereader</name>
    <message>
        <source>Taken as a cheque. Key what was not read.</source>
        <translation>चेक माना गया। जो नहीं पढ़ा गया उसे भरें।</translation>
    </message>
    <message>
        <source>Not taken as a cheque: {cause}</source>
        <translation>चेक नहीं माना गया: {cause}</translation>
    </message>
    <message>
        <source>Reading the page as a cheque…</source>
        <translation>पृष्ठ को चेक के रूप में पढ़ा जा रहा है…</translation>
    </message>
    <message>
        <source>Account {account}</source>
        <translation>खाता {account}</translation>
    </message>
    <message>
        <source>{what}: read again.</source>
        <translation>{what}: फिर पढ़ा गया।</translation>
    </message>
    <message>
        <source>{what}: not read again: {cause}</source>
        <translation>{what}: फिर नहीं पढ़ा गया: {cause}</translation>
    </message>
    <message>
        <source>{what}: reading again…</source>
        <translation>{what}: फिर पढ़ा जा रहा है…</translation>
    </message>
</context>
<context>
    <name>RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>बैकअप बहाल करें</translation>
    </message>
    <message>
        <source>File</source>
        <translation>फ़ाइल</translation>
    </message>
    <message>
        <source>Dated</source>
        <translation>तारीख</translation>
    </message>
    <message>
        <source>Latest work in it</source>
        <translation>इसमें आखिरी काम</translation>
    </message>
    <message>
        <source>This is a backup of another database.</source>
        <translation>यह किसी दूसरे डेटाबेस का बैकअप है।</translation>
    </message>
    <message>
        <source>Every desk would lose this work:</source>
        <translation>हर डेस्क से यह काम हट जाएगा:</translation>
    </message>
    <message>
        <source>No cheque, verdict, template or setting would be lost.</source>
        <translation>कोई चेक, निर्णय, नमूना या सेटिंग नहीं खोएगी।</translation>
    </message>
    <message>
        <source>What is here now is first saved to a file, and every open desk is told.</source>
        <translation>अभी जो यहाँ है वह पहले एक फ़ाइल में सहेजा जाता है, और हर खुली डेस्क को बताया जाता है।</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>बहाल करें</translation>
    </message>
</context>
<context>
    <name>ResultsPanel</name>
    <message>
        <source>&amp;View</source>
        <translation>दृश्य (&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Errors</source>
        <translation>त्रुटियाँ (&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Threshold</source>
        <translation>सीमा-मान (&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Confusion</source>
        <translation>भ्रम (&amp;C)</translation>
    </message>
    <message>
        <source>C&amp;ompare</source>
        <translation>तुलना (&amp;O)</translation>
    </message>
    <message>
        <source>Open on the &amp;bench</source>
        <translation>जाँच-मेज़ पर खोलें (&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Put the threshold into force</source>
        <translation>सीमा-मान लागू करें (&amp;P)</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>अंक</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>त्रुटियाँ</translation>
    </message>
    <message>
        <source>Examples of the cell</source>
        <translation>इस खाने के उदाहरण</translation>
    </message>
    <message>
        <source>Examples that differ</source>
        <translation>अलग निकले उदाहरण</translation>
    </message>
    <message>
        <source>This row has no errors. Choose another in the table above.</source>
        <translation>इस पंक्ति में कोई गलती नहीं है। ऊपर की तालिका में दूसरी चुनें।</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>रिपोर्ट…</translation>
    </message>
</context>
<context>
    <name>ReturnCode</name>
    <message>
        <source>Account closed</source>
        <translation>खाता बंद</translation>
    </message>
    <message>
        <source>Alteration not authenticated</source>
        <translation>फेरबदल प्रमाणित नहीं</translation>
    </message>
    <message>
        <source>Alteration not signed</source>
        <translation>फेरबदल पर हस्ताक्षर नहीं</translation>
    </message>
    <message>
        <source>Altered</source>
        <translation>फेरबदल</translation>
    </message>
    <message>
        <source>Altered or fictitious</source>
        <translation>बदला हुआ या जाली</translation>
    </message>
    <message>
        <source>Cannot determine amount</source>
        <translation>राशि तय नहीं हो सकती</translation>
    </message>
    <message>
        <source>Closed account</source>
        <translation>बंद खाता</translation>
    </message>
    <message>
        <source>Duplicate presentment</source>
        <translation>दोबारा प्रस्तुत</translation>
    </message>
    <message>
        <source>Endorsement irregular</source>
        <translation>पृष्ठांकन अनियमित</translation>
    </message>
    <message>
        <source>Endorsement missing</source>
        <translation>पृष्ठांकन नहीं</translation>
    </message>
    <message>
        <source>Formal error</source>
        <translation>औपचारिक त्रुटि</translation>
    </message>
    <message>
        <source>Fraud</source>
        <translation>धोखाधड़ी</translation>
    </message>
    <message>
        <source>Frozen or blocked account</source>
        <translation>खाते पर रोक</translation>
    </message>
    <message>
        <source>Funds insufficient</source>
        <translation>अपर्याप्त राशि</translation>
    </message>
    <message>
        <source>Funds insufficient, first time</source>
        <translation>अपर्याप्त राशि, पहली बार</translation>
    </message>
    <message>
        <source>Funds insufficient, second time</source>
        <translation>अपर्याप्त राशि, दूसरी बार</translation>
    </message>
    <message>
        <source>Image not clear</source>
        <translation>छवि स्पष्ट नहीं</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>अधूरा</translation>
    </message>
    <message>
        <source>Listed twice</source>
        <translation>दो बार सूचीबद्ध</translation>
    </message>
    <message>
        <source>Mutilated</source>
        <translation>कटा-फटा</translation>
    </message>
    <message>
        <source>Not authorized</source>
        <translation>अधिकृत नहीं</translation>
    </message>
    <message>
        <source>Not sufficient funds</source>
        <translation>अपर्याप्त राशि</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>अवधि समाप्त</translation>
    </message>
    <message>
        <source>Payment stopped</source>
        <translation>भुगतान रोका गया</translation>
    </message>
    <message>
        <source>Post dated</source>
        <translation>आगे की तारीख का</translation>
    </message>
    <message>
        <source>Post-dated</source>
        <translation>उत्तर-दिनांकित</translation>
    </message>
    <message>
        <source>Presented twice</source>
        <translation>दो बार प्रस्तुत</translation>
    </message>
    <message>
        <source>Refer to drawer</source>
        <translation>चेककर्ता से संपर्क करें</translation>
    </message>
    <message>
        <source>Refer to maker</source>
        <translation>चेककर्ता से संपर्क करें</translation>
    </message>
    <message>
        <source>Signature differs</source>
        <translation>हस्ताक्षर भिन्न</translation>
    </message>
    <message>
        <source>Signature differs or is missing</source>
        <translation>हस्ताक्षर भिन्न या नहीं</translation>
    </message>
    <message>
        <source>Signature illegible</source>
        <translation>हस्ताक्षर अपठनीय</translation>
    </message>
    <message>
        <source>Signature incomplete</source>
        <translation>हस्ताक्षर अधूरे</translation>
    </message>
    <message>
        <source>Signature irregular</source>
        <translation>हस्ताक्षर अनियमित</translation>
    </message>
    <message>
        <source>Signature missing</source>
        <translation>हस्ताक्षर नहीं</translation>
    </message>
    <message>
        <source>Stale</source>
        <translation>गतावधि</translation>
    </message>
    <message>
        <source>Stale dated</source>
        <translation>पुरानी तारीख का</translation>
    </message>
    <message>
        <source>Stop payment</source>
        <translation>भुगतान रोका गया</translation>
    </message>
    <message>
        <source>Time-barred</source>
        <translation>कालातीत</translation>
    </message>
    <message>
        <source>Unable to locate account</source>
        <translation>खाता नहीं मिला</translation>
    </message>
    <message>
        <source>Unable to process</source>
        <translation>संसाधित नहीं हो सकता</translation>
    </message>
    <message>
        <source>Uncollected funds hold</source>
        <translation>राशि अभी वसूल नहीं हुई</translation>
    </message>
    <message>
        <source>Undated</source>
        <translation>बिना तारीख</translation>
    </message>
    <message>
        <source>Unusable image</source>
        <translation>छवि अनुपयोगी</translation>
    </message>
    <message>
        <source>Words and figures differ</source>
        <translation>शब्द और अंक अलग हैं</translation>
    </message>
</context>
<context>
    <name>ReturnPanel</name>
    <message>
        <source>Return reasons</source>
        <translation>लौटाने के कारण</translation>
    </message>
    <message>
        <source>Return code</source>
        <translation>वापसी कोड</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>कोड</translation>
    </message>
    <message>
        <source>Return cheque</source>
        <translation>चेक लौटाएँ</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Key the reason’s code, or choose it with ↑ and ↓</source>
        <translation>कारण का कोड भरें, या ↑ और ↓ से चुनें</translation>
    </message>
</context>
<context>
    <name>ReversalDialog</name>
    <message>
        <source>Reverse a sent cheque</source>
        <translation>भेजा गया चेक पलटें</translation>
    </message>
    <message>
        <source>{sent} on {time}. Reversing puts it under review again, and is recorded under your name. It does not recall the cheque: tell the bank that received the file.</source>
        <translation>{time} को {sent}। पलटने पर यह फिर जाँच में जाता है, और यह आपके नाम से दर्ज होता है। इससे चेक वापस नहीं आता: फ़ाइल पाने वाले बैंक को बताएँ।</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>कारण</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>पलटें</translation>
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
        <translation>चेक के भाग</translation>
    </message>
    <message>
        <source>Whose cheque is it? It will be read again against their handwriting.</source>
        <translation>यह चेक किसका है? इसे उनकी लिखावट से मिलाकर फिर पढ़ा जाएगा।</translation>
    </message>
    <message>
        <source>Pass anyway</source>
        <translation>फिर भी पास करें</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>पुष्टि करें</translation>
    </message>
    <message>
        <source>Next field</source>
        <translation>अगला क्षेत्र</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Enter alone does not pass this.</source>
        <translation>केवल Enter से यह पास नहीं होगा।</translation>
    </message>
</context>
<context>
    <name>ReviewWording</name>
    <message>
        <source>The clearing file states {amount}.</source>
        <translation>समाशोधन फ़ाइल में {amount} है।</translation>
    </message>
    <message>
        <source>Changed by you. Check it against the cheque, then press Enter.</source>
        <translation>आपने इसे बदला है। चेक से मिलाएँ, फिर Enter दबाएँ।</translation>
    </message>
    <message>
        <source>This item came without an image, so there is nothing to check here.</source>
        <translation>यह मद बिना चित्र के आई है, इसलिए यहाँ जाँचने को कुछ नहीं है।</translation>
    </message>
    <message>
        <source>It is still valid only if it was drawn in another town. Check the place.</source>
        <translation>यह तभी समय पर है जब किसी दूसरे शहर में लिखा गया हो। स्थान देखें।</translation>
    </message>
    <message>
        <source>Presented more than {days} days after its date. That does not stop it.</source>
        <translation>अपनी तारीख के {days} दिन से अधिक बाद प्रस्तुत हुआ। इससे यह नहीं रुकता।</translation>
    </message>
    <message>
        <source>Nothing is in doubt here.</source>
        <translation>यहाँ कोई संदेह नहीं है।</translation>
    </message>
    <message>
        <source>Taken as it is printed</source>
        <translation>जैसा छपा है वैसा लिया गया</translation>
    </message>
    <message>
        <source>Cheque {number} of bank {bank}</source>
        <translation>बैंक {bank} का चेक {number}</translation>
    </message>
    <message>
        <source>Bank {bank}</source>
        <translation>बैंक {bank}</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>राशि अंकों में भरें, जैसे {example}</translation>
    </message>
    <message>
        <source>Key the date, such as {example}</source>
        <translation>तारीख भरें, जैसे {example}</translation>
    </message>
    <message>
        <source>Its batch has been released, so this cheque cannot be changed.</source>
        <translation>इसका बैच जारी हो चुका है, इसलिए यह चेक बदला नहीं जा सकता।</translation>
    </message>
    <message>
        <source>{sent} on {time}. It is final until a supervisor reverses it.</source>
        <translation>{time} को {sent}। पर्यवेक्षक के पलटने तक यह अंतिम है।</translation>
    </message>
    <message>
        <source>Key the character that is printed at each ?</source>
        <translation>हर ? की जगह छपा हुआ चिह्न भरें</translation>
    </message>
    <message>
        <source>Key : around the routing number, / for on-us and - for a dash</source>
        <translation>राउटिंग नंबर के दोनों ओर :, on-us के लिए / और डैश के लिए - भरें</translation>
    </message>
    <message>
        <source>Key : for transit, / for on-us, - for a dash and $ around an amount</source>
        <translation>transit के लिए :, on-us के लिए /, डैश के लिए - और राशि के दोनों ओर $ भरें</translation>
    </message>
    <message>
        <source>; its check digits must be right</source>
        <translation>; जाँच अंक सही बैठने चाहिए</translation>
    </message>
    <message>
        <source>Key all the digits of the line, left to right</source>
        <translation>पंक्ति के सभी अंक बाएँ से दाएँ भरें</translation>
    </message>
    <message>
        <source>There are no specimens, so only its presence is checked</source>
        <translation>नमूना हस्ताक्षर नहीं हैं, इसलिए केवल उसका होना जाँचा जाता है</translation>
    </message>
    <message>
        <source>{belief:.0%} likely to be the signature of {holder}</source>
        <translation>{belief:.0%} संभावना है कि यह {holder} का हस्ताक्षर है</translation>
    </message>
    <message>
        <source>Accepted with no doubts. To overrule that, key a value or return it.</source>
        <translation>बिना संदेह स्वीकृत। इसे बदलने के लिए कोई मान भरें या चेक लौटाएँ।</translation>
    </message>
    <message>
        <source>{state} by {operator} on {date} at {time}.</source>
        <translation>{state}, {operator} द्वारा, {date} को {time} बजे।</translation>
    </message>
    <message>
        <source>Words say {words}; figures say {figures}.</source>
        <translation>शब्दों में {words}; अंकों में {figures}.</translation>
    </message>
    <message>
        <source>Words say {amount}.</source>
        <translation>शब्दों में {amount}.</translation>
    </message>
    <message>
        <source>Figures say {amount}.</source>
        <translation>अंकों में {amount}.</translation>
    </message>
    <message>
        <source>Another amount is on the cheque: {amount}.</source>
        <translation>चेक पर एक और राशि है: {amount}।</translation>
    </message>
    <message>
        <source>The characters marked ? are in doubt. Key them from the cheque.</source>
        <translation>? से चिह्नित अक्षरों पर संदेह है। उन्हें चेक देखकर भरें।</translation>
    </message>
    <message>
        <source>The words are not a valid amount: “{words}”.</source>
        <translation>शब्दों से कोई राशि नहीं बनती: “{words}”।</translation>
    </message>
    <message>
        <source>The words are hard to read.</source>
        <translation>शब्द पढ़ने में कठिन हैं।</translation>
    </message>
    <message>
        <source>No amount in words was found.</source>
        <translation>शब्दों में राशि नहीं मिली।</translation>
    </message>
    <message>
        <source>The figures are hard to read.</source>
        <translation>अंक पढ़ने में कठिन हैं।</translation>
    </message>
    <message>
        <source>No amount in figures was found.</source>
        <translation>अंकों में राशि नहीं मिली।</translation>
    </message>
    <message>
        <source>Another amount was read at the end of the code line.</source>
        <translation>कोड पंक्ति के अंत में कोई दूसरी राशि पढ़ी गई।</translation>
    </message>
    <message>
        <source>The code line is encoded for {amount}.</source>
        <translation>कोड पंक्ति में {amount} अंकित है।</translation>
    </message>
    <message>
        <source>Post-dated: dated {date}, and the business date is {today}.</source>
        <translation>उत्तर-दिनांकित: तारीख {date} है, और कारोबारी तारीख {today} है।</translation>
    </message>
    <message>
        <source>{objection}: dated {date}.</source>
        <translation>{objection}: तारीख़ {date}।</translation>
    </message>
    <message>
        <source>Stale: dated {date}, and time-barred after {last}.</source>
        <translation>गतावधि: तारीख {date} है, और {last} के बाद अवधि समाप्त।</translation>
    </message>
    <message>
        <source>Stale: dated {date}, more than {months} months before {today}.</source>
        <translation>गतावधि: तारीख {date} है, {today} से {months} महीने से अधिक पहले।</translation>
    </message>
    <message>
        <source>Presented again: it came before in {file}. {state}.</source>
        <translation>फिर से प्रस्तुत: यह पहले {file} में आया था। {state}।</translation>
    </message>
    <message>
        <source>Presented twice: the same cheque is in {file} ({state}).</source>
        <translation>दो बार प्रस्तुत: यही चेक {file} में है ({state})।</translation>
    </message>
    <message>
        <source>Another verdict came first, with {value} here. {verdict}</source>
        <translation>एक और निर्णय पहले आ गया, जिसमें यहाँ {value} है। {verdict}</translation>
    </message>
    <message>
        <source>The other bank sent this cheque back unpaid: {reason}.</source>
        <translation>दूसरे बैंक ने यह चेक बिना भुगतान लौटाया: {reason}.</translation>
    </message>
    <message>
        <source>This item came without an image, so nothing confirms its {amount}.</source>
        <translation>यह मद बिना चित्र के आई है, इसलिए इसके {amount} की पुष्टि नहीं होती।</translation>
    </message>
    <message>
        <source>This cheque was returned: {reason}.</source>
        <translation>यह चेक लौटाया गया: {reason}.</translation>
    </message>
    <message>
        <source>Neither words nor figures were read as {amount}. Check what you keyed.</source>
        <translation>न शब्द {amount} पढ़े गए, न अंक। अपनी प्रविष्टि जाँचें।</translation>
    </message>
    <message>
        <source>The signature was unlike the specimens, which have since been removed.</source>
        <translation>हस्ताक्षर उन नमूनों से अलग थे, जो बाद में हटा दिए गए।</translation>
    </message>
    <message>
        <source>The signature is unlike the specimens. Compare them by eye.</source>
        <translation>हस्ताक्षर नमूनों से अलग है। देखकर मिलाएँ।</translation>
    </message>
    <message>
        <source>The signature was read without these specimens. Compare them by eye.</source>
        <translation>हस्ताक्षर इन नमूनों के बिना पढ़ा गया था। देखकर मिलाएँ।</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Search</source>
        <translation>खोज</translation>
    </message>
</context>
<context>
    <name>SecondKeyPanel</name>
    <message>
        <source>Amount</source>
        <translation>राशि</translation>
    </message>
    <message>
        <source>Key the amount from the cheque alone. The first key is not shown.</source>
        <translation>केवल चेक देखकर राशि भरें। पहली प्रविष्टि नहीं दिखाई जाती।</translation>
    </message>
    <message>
        <source>The two keys differ. Pick the one that matches the cheque.</source>
        <translation>दोनों प्रविष्टियाँ अलग हैं। वह चुनें जो चेक से मेल खाती है।</translation>
    </message>
    <message>
        <source>The two keys differ, and one is yours. Leave it to another supervisor, or have it keyed afresh.</source>
        <translation>दोनों प्रविष्टियाँ अलग हैं, और एक आपकी है। इसे दूसरे पर्यवेक्षक पर छोड़ें, या फिर से भरवाएँ।</translation>
    </message>
    <message>
        <source>You gave the first key, so someone else gives the second.</source>
        <translation>पहली प्रविष्टि आपकी है, इसलिए दूसरी कोई और करेगा।</translation>
    </message>
    <message>
        <source>The two keys differ. A supervisor will settle it.</source>
        <translation>दोनों प्रविष्टियाँ अलग हैं। पर्यवेक्षक निर्णय करेगा।</translation>
    </message>
    <message>
        <source>You need a password before you give a second key.</source>
        <translation>दूसरी प्रविष्टि करने से पहले आपको पासवर्ड चाहिए।</translation>
    </message>
    <message>
        <source>This item came without an image. Key the amount that its file states.</source>
        <translation>यह मद बिना चित्र के आई है। वह राशि भरें जो इसकी फ़ाइल में दी है।</translation>
    </message>
    <message>
        <source>The machine</source>
        <translation>मशीन</translation>
    </message>
    <message>
        <source>Key it again</source>
        <translation>फिर से भरवाएँ</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>पुष्टि करें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Changed by hand – {values}. Return the cheque if it says otherwise.</source>
        <translation>हाथ से बदला गया – {values}. चेक पर कुछ और लिखा हो तो उसे लौटा दें।</translation>
    </message>
    <message>
        <source>Key the amount in figures, such as {example}</source>
        <translation>राशि अंकों में भरें, जैसे {example}</translation>
    </message>
    <message>
        <source>{words}. That is neither key, so it will need a second.</source>
        <translation>{words}. यह दोनों में से कोई नहीं है, इसलिए दूसरी प्रविष्टि लगेगी।</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>कीबोर्ड शॉर्टकट</translation>
    </message>
</context>
<context>
    <name>Sidebar</name>
    <message>
        <source>No cheque is open.</source>
        <translation>कोई चेक खुला नहीं है।</translation>
    </message>
</context>
<context>
    <name>SignInDialog</name>
    <message>
        <source>Sign in – ChequeDesk</source>
        <translation>साइन इन – ChequeDesk</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>पासवर्ड</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>साइन इन करें</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Who is at this desk?</source>
        <translation>इस डेस्क पर कौन है?</translation>
    </message>
</context>
<context>
    <name>SlipCard</name>
    <message>
        <source>Cheques on the slip</source>
        <translation>पर्ची पर चेक</translation>
    </message>
    <message>
        <source>Total on the slip</source>
        <translation>पर्ची पर जोड़</translation>
    </message>
    <message>
        <source>On the slip</source>
        <translation>पर्ची पर</translation>
    </message>
    <message>
        <source>In the batch</source>
        <translation>बैच में</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>अंतर</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>जोड़</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>पर्ची के बाद</translation>
    </message>
    <message>
        <source>Not known yet</source>
        <translation>अभी पता नहीं</translation>
    </message>
</context>
<context>
    <name>SpecimenStrip</name>
    <message>
        <source>Specimens of {holders}</source>
        <translation>{holders} के नमूना हस्ताक्षर</translation>
    </message>
</context>
<context>
    <name>StageList</name>
    <message>
        <source>Stages</source>
        <translation>चरण</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>स्कैन</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>स्याही</translation>
    </message>
    <message>
        <source>Print removed</source>
        <translation>छपाई हटाकर</translation>
    </message>
    <message>
        <source>Lines of text</source>
        <translation>पाठ की पंक्तियाँ</translation>
    </message>
    <message>
        <source>The field&apos;s lines</source>
        <translation>क्षेत्र की पंक्तियाँ</translation>
    </message>
    <message>
        <source>As annotated</source>
        <translation>चिह्नों के अनुसार</translation>
    </message>
    <message>
        <source>Preprocessing</source>
        <translation>स्थान खोजना</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>पठन</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>संरचना</translation>
    </message>
    <message>
        <source>Other experts</source>
        <translation>दूसरे विशेषज्ञ</translation>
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
        <translation>चुना हुआ चरण</translation>
    </message>
    <message>
        <source>The pinned stage</source>
        <translation>टाँका हुआ चरण</translation>
    </message>
</context>
<context>
    <name>StagePlots</name>
    <message>
        <source>No plots</source>
        <translation>कोई ग्राफ़ नहीं</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>ग्राफ़</translation>
    </message>
    <message>
        <source>Plot of the stage</source>
        <translation>चरण का ग्राफ़</translation>
    </message>
    <message>
        <source>Nothing is written here.</source>
        <translation>यहाँ कुछ नहीं लिखा है।</translation>
    </message>
</context>
<context>
    <name>StatusLine</name>
    <message>
        <source>No connection to the database; trying again</source>
        <translation>डेटाबेस से संपर्क नहीं; फिर कोशिश जारी</translation>
    </message>
    <message>
        <source>Connected again.</source>
        <translation>संपर्क फिर जुड़ गया।</translation>
    </message>
    <message>
        <source>{profile} · business date {date} · {operator}</source>
        <translation>{profile} · कारोबारी तारीख {date} · {operator}</translation>
    </message>
</context>
<context>
    <name>SummaryReport</name>
    <message>
        <source>Summary of {date}</source>
        <translation>{date} का सारांश</translation>
    </message>
    <message>
        <source>Signs of fraud</source>
        <translation>धोखाधड़ी के संकेत</translation>
    </message>
    <message>
        <source>Passed against an objection</source>
        <translation>आपत्ति के बावजूद पास</translation>
    </message>
    <message>
        <source>Verdicts and pace</source>
        <translation>निर्णय और गति</translation>
    </message>
    <message>
        <source>Batches</source>
        <translation>बैच</translation>
    </message>
    <message>
        <source>Cheques</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>{undecided} undecided</source>
        <translation>{undecided} पर निर्णय बाकी</translation>
    </message>
    <message>
        <source>Automatic rate</source>
        <translation>स्वचालित दर</translation>
    </message>
    <message>
        <source>{accepted} with no person</source>
        <translation>{accepted} बिना किसी व्यक्ति के</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>सुधारे गए</translation>
    </message>
    <message>
        <source>{confirmed} confirmed</source>
        <translation>{confirmed} पुष्ट</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>लौटाए गए</translation>
    </message>
    <message>
        <source>Second keys</source>
        <translation>दूसरी प्रविष्टियाँ</translation>
    </message>
    <message>
        <source>{disputes} differed</source>
        <translation>{disputes} अलग निकलीं</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>निपटे</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>पर्ची के बाद</translation>
    </message>
    <message>
        <source>Reasons for review</source>
        <translation>जाँच के कारण</translation>
    </message>
    <message>
        <source>Corrections</source>
        <translation>सुधार</translation>
    </message>
    <message>
        <source>Verdicts by the hour</source>
        <translation>हर घंटे के निर्णय</translation>
    </message>
    <message>
        <source>None</source>
        <translation>कुछ नहीं</translation>
    </message>
    <message>
        <source>{returned} returned, {passed} passed</source>
        <translation>{returned} लौटाए, {passed} पास किए</translation>
    </message>
    <message>
        <source>One every {seconds:.1f} s, at the median</source>
        <translation>हर {seconds:.1f} सेकंड में एक (माध्यिका)</translation>
    </message>
    <message>
        <source>The total shows once the slip is keyed.</source>
        <translation>पर्ची दर्ज होने पर योग दिखेगा।</translation>
    </message>
    <message>
        <source>Files not read: {failed}</source>
        <translation>न पढ़ी गई फ़ाइलें: {failed}</translation>
    </message>
    <message>
        <source>Cheques: {count}</source>
        <translation>चेक: {count}</translation>
    </message>
    <message>
        <source>Audit record to entry {number}: {hash}</source>
        <translation>प्रविष्टि {number} तक ऑडिट अभिलेख: {hash}</translation>
    </message>
</context>
<context>
    <name>TemplateGallery</name>
    <message>
        <source>Share of the lexicon covered</source>
        <translation>शब्दावली का पूरा हुआ हिस्सा</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>मिटाएँ…</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>नमूने</translation>
    </message>
    <message>
        <source>Use again</source>
        <translation>फिर इस्तेमाल करें</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>हटाएँ</translation>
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
        <translation>निर्णय सुरक्षित हैं, पर उनके शब्द बाद में सीखे जाएँगे: {cause}</translation>
    </message>
</context>
<context>
    <name>ThresholdPane</name>
    <message>
        <source>Threshold, from strict to loose</source>
        <translation>सीमा-मान, सख़्त से ढीले तक</translation>
    </message>
    <message>
        <source>Put into force</source>
        <translation>लागू करें</translation>
    </message>
    <message>
        <source>Loosen it anyway</source>
        <translation>फिर भी ढीला करें</translation>
    </message>
    <message>
        <source>These examples do not show that this is safe.</source>
        <translation>इन उदाहरणों से यह सुरक्षित साबित नहीं होता।</translation>
    </message>
    <message>
        <source>Doubt up to {}</source>
        <translation>संदेह {} तक</translation>
    </message>
    <message>
        <source>Scores from {}</source>
        <translation>स्कोर {} से</translation>
    </message>
    <message>
        <source>The true error may be as high as {bound:.1%}.</source>
        <translation>असली त्रुटि {bound:.1%} तक हो सकती है।</translation>
    </message>
    <message>
        <source>Risk up to {}</source>
        <translation>जोखिम {} तक</translation>
    </message>
    <message>
        <source>Accepted: {accepted} of {total} ({rate:.1%}). Of those, wrong: {wrong}.</source>
        <translation>स्वीकृत: {total} में से {accepted} ({rate:.1%})। इनमें गलत: {wrong}.</translation>
    </message>
    <message>
        <source>At the present threshold: {accepted} and {wrong}.</source>
        <translation>अभी लागू: {accepted} और {wrong}.</translation>
    </message>
    <message>
        <source>This one is in force.</source>
        <translation>यही लागू है।</translation>
    </message>
    <message>
        <source>This curve does not tell what the desk would do, so it sets nothing.</source>
        <translation>यह वक्र नहीं बताता कि डेस्क क्या करेगी, इसलिए इससे कुछ तय नहीं होता।</translation>
    </message>
    <message>
        <source>Proving an error under {rate:.0%} takes {count} accepted, with none wrong.</source>
        <translation>{rate:.0%} से कम साबित करने के लिए {count} स्वीकृत चाहिए, जिनमें कोई गलत न हो।</translation>
    </message>
    <message>
        <source>The risk is the chance that one cheque’s amount is wrong.</source>
        <translation>जोखिम किसी एक चेक की राशि गलत होने की संभावना है।</translation>
    </message>
    <message>
        <source>The doubt is that of the words times that of the figures.</source>
        <translation>संदेह शब्दों और अंकों के संदेहों का गुणनफल है।</translation>
    </message>
    <message>
        <source>The words and the figures share this threshold.</source>
        <translation>शब्दों और अंकों का सीमा-मान एक ही है।</translation>
    </message>
    <message>
        <source>Strict</source>
        <translation>सख़्त</translation>
    </message>
    <message>
        <source>Loose</source>
        <translation>ढीला</translation>
    </message>
</context>
<context>
    <name>ThumbnailStrip</name>
    <message>
        <source>Images</source>
        <translation>छवियाँ</translation>
    </message>
    <message>
        <source>{place} of {count} · {done} annotated</source>
        <translation>{count} में से {place} · {done} एनोटेट की गईं</translation>
    </message>
</context>
<context>
    <name>TrialPane</name>
    <message>
        <source>The cheques that were tried</source>
        <translation>आज़माए गए चेक</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>चेक</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>खाका</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>अभी</translation>
    </message>
    <message>
        <source>With the layout</source>
        <translation>खाके के साथ</translation>
    </message>
    <message>
        <source>The layout has changed since this trial.</source>
        <translation>इस आज़माइश के बाद खाका बदल गया है।</translation>
    </message>
    <message>
        <source>It fits {fitting} of {count}. Amounts accepted: {after}, against {before} now.</source>
        <translation>{count} में से {fitting} पर बैठता है। स्वीकृत राशियाँ: {after}, जबकि अभी {before}.</translation>
    </message>
    <message>
        <source>Accepted with another amount: {count}.</source>
        <translation>दूसरी राशि के साथ स्वीकृत: {count}.</translation>
    </message>
    <message>
        <source>Of other banks: {count}.</source>
        <translation>दूसरे बैंकों के: {count}.</translation>
    </message>
    <message>
        <source>Not read: {count}, as {first}.</source>
        <translation>नहीं पढ़े गए: {count}, जैसे {first}.</translation>
    </message>
    <message>
        <source>It gains nothing on these cheques.</source>
        <translation>इन चेकों पर इससे कोई लाभ नहीं।</translation>
    </message>
    <message>
        <source>Fits</source>
        <translation>बैठता है</translation>
    </message>
    <message>
        <source>Does not fit</source>
        <translation>नहीं बैठता</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>दूसरी राशि</translation>
    </message>
    <message>
        <source>in doubt: {fields}</source>
        <translation>संदेह में: {fields}</translation>
    </message>
</context>
<context>
    <name>WindowMenu</name>
    <message>
        <source>&amp;Window</source>
        <translation>विंडो (&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Next control</source>
        <translation>अगला नियंत्रण (&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious control</source>
        <translation>पिछला नियंत्रण (&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>रंग (&amp;C)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>भाषा (&amp;G)</translation>
    </message>
    <message>
        <source>Coun&amp;try of new cheques</source>
        <translation>नए चेकों का देश (&amp;T)</translation>
    </message>
    <message>
        <source>Change &amp;my password…</source>
        <translation>मेरा पासवर्ड बदलें (&amp;M)…</translation>
    </message>
    <message>
        <source>Change o&amp;perator…</source>
        <translation>उपयोगकर्ता बदलें (&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Desk</source>
        <translation>डेस्क (&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Accounts</source>
        <translation>खाते (&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Learning</source>
        <translation>सीखना (&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Office</source>
        <translation>कार्यालय (&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Bench</source>
        <translation>जाँच-मेज़ (&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Evaluate</source>
        <translation>मूल्यांकन (&amp;E)</translation>
    </message>
    <message>
        <source>&amp;References</source>
        <translation>संदर्भ (&amp;R)</translation>
    </message>
    <message>
        <source>La&amp;youts</source>
        <translation>खाके (&amp;Y)</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>सिस्टम के अनुसार (&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>हल्का (&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>गहरा (&amp;D)</translation>
    </message>
    <message>
        <source>{language} (model-translated)</source>
        <translation>{language} (मॉडल द्वारा अनूदित)</translation>
    </message>
</context>
<context>
    <name>WiringChart</name>
    <message>
        <source>Wiring chart</source>
        <translation>संयोजन का आरेख</translation>
    </message>
    <message>
        <source>{source} cannot feed {target}: join sockets of one colour, with no loop.</source>
        <translation>{source} को {target} से नहीं जोड़ा जा सकता: एक ही रंग के सिरे जोड़ें, और चक्र न बनाएँ।</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>स्याही</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>पठन</translation>
    </message>
</context>
<context>
    <name>WiringEditor</name>
    <message>
        <source>Toolboxes</source>
        <translation>औज़ार</translation>
    </message>
    <message>
        <source>Double-click an operator to add it after the chosen node. Drag from socket to socket to wire. Delete takes away a node or a wire.</source>
        <translation>किसी संक्रिया को चुने नोड के बाद जोड़ने के लिए उस पर डबल-क्लिक करें। तार जोड़ने के लिए एक सिरे से दूसरे तक खींचें। Delete से नोड या तार हटता है।</translation>
    </message>
    <message>
        <source>Choose a node</source>
        <translation>नोड चुनें</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>तैयारी</translation>
    </message>
    <message>
        <source>Segmenters</source>
        <translation>विभाजक</translation>
    </message>
    <message>
        <source>Experts</source>
        <translation>विशेषज्ञ</translation>
    </message>
    <message>
        <source>Combiners</source>
        <translation>संयोजक</translation>
    </message>
</context>
<context>
    <name>WorkingsTable</name>
    <message>
        <source>Workings</source>
        <translation>गणना का ब्योरा</translation>
    </message>
</context>
<context>
    <name>_Context</name>
    <message>
        <source>The whole amount</source>
        <translation>पूरी राशि</translation>
    </message>
</context>
<context>
    <name>_HistoryWording</name>
    <message>
        <source>Imported in batch {batch}</source>
        <translation>बैच {batch} में आयात हुआ</translation>
    </message>
    <message>
        <source>Released out of balance</source>
        <translation>बिना मिलान जारी</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>जारी</translation>
    </message>
    <message>
        <source>No doubts</source>
        <translation>कोई संदेह नहीं</translation>
    </message>
    <message>
        <source>Read by the machine</source>
        <translation>मशीन ने पढ़ा</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>फिर पढ़ा गया</translation>
    </message>
    <message>
        <source>Passed: {objection}</source>
        <translation>इसके बावजूद पास: {objection}</translation>
    </message>
    <message>
        <source>First key</source>
        <translation>पहली प्रविष्टि</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>पुष्ट</translation>
    </message>
    <message>
        <source>Corrected</source>
        <translation>सुधारा गया</translation>
    </message>
    <message>
        <source>Returned: {reason}</source>
        <translation>लौटाया गया: {reason}</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>वापस लिया गया</translation>
    </message>
    <message>
        <source>Second key agrees</source>
        <translation>दूसरी प्रविष्टि मिलती है</translation>
    </message>
    <message>
        <source>Second key differs</source>
        <translation>दूसरी प्रविष्टि अलग है</translation>
    </message>
    <message>
        <source>Settled by a supervisor</source>
        <translation>पर्यवेक्षक ने निपटाया</translation>
    </message>
    <message>
        <source>Sent back to be keyed again</source>
        <translation>फिर से भरने के लिए भेजा गया</translation>
    </message>
    <message>
        <source>Reversed by a supervisor</source>
        <translation>पर्यवेक्षक ने पलटा</translation>
    </message>
    <message>
        <source>{part}: {new}</source>
        <translation>{part}: {new}</translation>
    </message>
    <message>
        <source>{part}: {new}, was {old}</source>
        <translation>{part}: {new}, पहले {old}</translation>
    </message>
</context>
<context>
    <name>_Operators</name>
    <message>
        <source>New operator</source>
        <translation>नया उपयोगकर्ता</translation>
    </message>
    <message>
        <source>Give a name and a role</source>
        <translation>नाम और भूमिका दें</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>कोई भूमिका नहीं</translation>
    </message>
    <message>
        <source>password</source>
        <translation>पासवर्ड</translation>
    </message>
</context>
</TS>
