suites += {'host': executable('host', 'options.c', dependencies: test_support)}
