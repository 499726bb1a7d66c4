module org.example.embedding {
    requires io.evt.analysis;
    requires io.evt.io;
}
