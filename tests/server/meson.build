scripts += {'server': files('server_test.py'), 'nginx': files('nginx_test.py')}
