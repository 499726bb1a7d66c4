module org.example.embedding {
    requires io.evt.estimators;
}
